#include "ui/tools/Tools.h"

#include "core/base/LocalNumber.h"
#include "core/base/Text.h"
#include "core/isobaths/PeakGroups.h"
#include "core/project/Probes.h"
#include "core/surface/Reshape.h"

#include <QAction>
#include <QDoubleSpinBox>
#include <QLabel>
#include <QToolBar>

#include <deque>

namespace leadline {
namespace {

class ReshapeTool : public Tool {
public:
    ReshapeTool(Document& document, ViewState& view) : Tool(document, view)
    {
        // An edit or an undo takes the preview away; the points are still wanted.
        connect(&document.edits(), &JobRunner::busyChanged, this, [this] { previewAgain(); });
        connect(
            &document.history(), &QUndoStack::indexChanged, this, [this] { previewAgain(); }, Qt::QueuedConnection);
    }

    Description description() const override
    {
        return {"reshape", Tool::tr("Reshape"), Qt::Key_R,
                Tool::tr("Click the peaks to join; drag a point to move it, Del to delete it. Shift+drag redraws the "
                         "region. Enter applies.")};
    }

    void addOptions(QToolBar& bar) override
    {
        connect(addNumber(bar, Tool::tr("Ridge"), Tool::tr(" mm"), m_ridgeMm, 0.5, 20, 1),
                &QDoubleSpinBox::valueChanged, this, [this] { update(); });
        const auto add = [&](const char* id, const QString& text, const QString& tip, void (ReshapeTool::*act)()) {
            QAction* action = bar.addAction(text, this, act);
            action->setObjectName(id);
            action->setToolTip(tip);
            return action;
        };
        m_apply =
            add("reshape.apply", Tool::tr("Apply"), Tool::tr("Reshape as previewed (Enter)"), &ReshapeTool::apply);
        bar.addSeparator();
        add("reshape.suggest", Tool::tr("Suggest"), Tool::tr("Find groups of peaks worth merging at this scale"),
            &ReshapeTool::suggest);
        m_skip = add("reshape.skip", Tool::tr("Skip"), Tool::tr("Go on to the next suggestion (Space)"),
                     &ReshapeTool::nextSuggestion);
        bar.addWidget(m_status = new QLabel);
        enableOptions();
    }

    bool press(const Pointer& pointer) override
    {
        if (pointer.modifiers.testFlag(Qt::ShiftModifier) && !m_points.empty()) {
            m_lasso = {pointer.at};
            return true;
        }
        const auto nearest =
            std::ranges::min_element(m_points, {}, [&](Point point) { return distance(point, pointer.at); });
        if (nearest == m_points.end() || distance(*nearest, pointer.at) > pointer.reachMetres()) {
            return false;
        }
        m_current = static_cast<std::size_t>(nearest - m_points.begin());
        draw();
        return true;
    }

    void drag(const Pointer& pointer) override
    {
        if (!m_lasso.empty()) {
            m_lasso.push_back(pointer.at);
            draw();
        } else if (const auto point = snapped(pointer);
                   point && m_current < m_points.size() && *point != m_points[m_current]) {
            m_points[m_current] = *point;
            update();
        }
    }

    void release(const Pointer& /*pointer*/) override
    {
        if (!m_lasso.empty()) {
            m_drawnRegion = lassoedGround(std::exchange(m_lasso, {}));
            update();
        }
    }

    void click(const Pointer& pointer) override
    {
        if (const auto point = snapped(pointer); point && std::ranges::count(m_points, *point) == 0) {
            m_current = m_points.size();
            m_points.push_back(*point);
            update();
        }
    }

    bool key(int key) override
    {
        if (key == Qt::Key_Return || key == Qt::Key_Enter) {
            apply();
        } else if (key == Qt::Key_Space && m_skip->isEnabled()) {
            nextSuggestion();
        } else if ((key == Qt::Key_Delete || key == Qt::Key_Backspace) && m_current < m_points.size()) {
            m_points.erase(m_points.begin() + static_cast<std::ptrdiff_t>(m_current));
            m_current = m_points.size() - 1;
            update();
        } else {
            return false;
        }
        return true;
    }

    void abandon() override
    {
        ++m_search;
        m_suggestions.clear();
        m_suggested = 0;
        m_status->clear();
        setPoints({});
    }

private:
    /// Ctrl puts the point exactly where the mouse is.
    std::optional<Point> snapped(const Pointer& pointer) const
    {
        return leastDepthNear(*document().draft().surface, pointer.at,
                              pointer.modifiers.testFlag(Qt::ControlModifier) ? 0 : 1.8 * pointer.reachMetres());
    }

    ReshapeStep step() const
    {
        return {m_points, metres(m_ridgeMm),
                m_drawnRegion.empty() ? proposeReshapeRegion(m_points, metres(m_ridgeMm)) : m_drawnRegion};
    }

    void setPoints(std::vector<Point> points)
    {
        m_points = std::move(points);
        m_current = m_points.size() - 1;
        m_drawnRegion.clear();
        m_lasso.clear();
        update();
    }

    void update()
    {
        draw();
        enableOptions();
        if (!m_points.empty()) {
            document().preview(step());
        } else if (m_previewing) {
            document().endPreview();
        }
        m_previewing = !m_points.empty();
    }

    void previewAgain()
    {
        if (m_previewing) {
            document().preview(step());
        }
    }

    void draw() const
    {
        Marks marks;
        if (!m_points.empty()) {
            marks.addOutline(m_lasso.empty() ? step().region : lassoedGround(m_lasso), accent(), Qt::DashLine);
        }
        for (std::size_t i = 0; i < m_points.size(); ++i) {
            marks.spots.push_back(
                {m_points[i], Marks::Symbol::Handle, i == m_current ? QColor(255, 200, 0) : accent()});
        }
        showMarks(std::move(marks));
    }

    void enableOptions()
    {
        m_apply->setEnabled(!m_points.empty());
        m_skip->setEnabled(m_suggested > 0);
    }

    void apply()
    {
        if (m_points.empty()) {
            return;
        }
        m_previewing = false;
        document().addStep(step());
        if (m_suggested > 0) {
            nextSuggestion();
        } else {
            setPoints({});
        }
    }

    void suggest()
    {
        document().withFinishedChart([this, search = ++m_search](const Compilation& compilation, const Progress&) {
            return [this, search,
                    groups = findPeakGroups(compilation.chart->isobaths, *compilation.draft.surface,
                                            compilation.chart->scale)] {
                if (search == m_search) {
                    m_suggestions.assign(groups.begin(), groups.end());
                    m_suggested = groups.size();
                    nextSuggestion();
                }
            };
        });
    }

    void nextSuggestion()
    {
        if (m_suggestions.empty()) {
            m_status->setText(std::exchange(m_suggested, 0) > 0
                                  ? Tool::tr("No more suggestions.")
                                  : Tool::tr("No peaks are worth merging at this scale."));
            setPoints({});
            return;
        }
        const PeakGroup group = m_suggestions.front();
        m_suggestions.pop_front();
        m_status->setText(Tool::tr("%1 of %2: least depth %3 m")
                              .arg(m_suggested - m_suggestions.size())
                              .arg(m_suggested)
                              .arg(localNumber(group.leastDepthMetres, 1)));
        Q_EMIT view().zoomRequested(boundsOf(group.peaks).grown(metres(25)));
        setPoints(group.peaks);
    }

    std::vector<Point> m_points;
    std::size_t m_current = 0;
    Polyline m_lasso;
    Polygons m_drawnRegion;
    double m_ridgeMm = 3;
    bool m_previewing = false;
    std::deque<PeakGroup> m_suggestions;
    std::size_t m_suggested = 0;
    QAction* m_apply = nullptr;
    QAction* m_skip = nullptr;
    QLabel* m_status = nullptr;
    /// Counts up to disown a search that is under way.
    int m_search = 0;
};

} // namespace

std::unique_ptr<Tool> makeReshapeTool(Document& document, ViewState& view)
{
    return std::make_unique<ReshapeTool>(document, view);
}

} // namespace leadline
