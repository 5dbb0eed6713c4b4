#include "ui/tools/Tools.h"

#include "core/project/Probes.h"
#include "core/update/UpdatedChart.h"

namespace leadline {
namespace {

class SoundingTool : public Tool {
public:
    using Tool::Tool;

    Description description() const override
    {
        return {"sounding", Tool::tr("Edit soundings"), Qt::Key_N,
                Tool::tr("Click to pin a figure, or the least depth nearby. Drag a figure to swap it. Shift+click or "
                         "Del removes one.")};
    }

    void hover(const Pointer& pointer) override
    {
        m_figure = figureAt(pointer);
        const auto spot = m_figure ? m_figure->position : sourceAt(pointer);
        showMarks(spot ? Marks{{{*spot, m_figure ? Marks::Symbol::Circle : Marks::Symbol::Handle, accent()}}, {}}
                       : Marks{});
    }

    bool press(const Pointer& pointer) override
    {
        m_figure = figureAt(pointer);
        m_pressedAt = pointer.at;
        return m_figure.has_value();
    }

    void drag(const Pointer& pointer) override
    {
        if (const auto target = sourceAt(pointer); target && m_figure) {
            showMarks({{{*target, Marks::Symbol::Handle, accent()}},
                       {{{m_figure->position, *target}, accent(), Qt::DashLine}}});
        }
    }

    void release(const Pointer& pointer) override
    {
        if (!m_figure) {
            return;
        }
        if (distance(pointer.at, m_pressedAt) < pointer.reachMetres() / 2) {
            make({{m_figure->position, !pointer.modifiers.testFlag(Qt::ShiftModifier)}});
        } else if (const auto target = sourceAt(pointer); target && *target != m_figure->position) {
            make({{m_figure->position, false}, {*target, true}});
        }
        abandon();
    }

    void click(const Pointer& pointer) override
    {
        if (const auto target = sourceAt(pointer); target && !pointer.modifiers.testFlag(Qt::ShiftModifier)) {
            make({{*target, true}});
        }
    }

    bool key(int key) override
    {
        if (key != Qt::Key_Delete || !m_figure) {
            return false;
        }
        make({{m_figure->position, false}});
        abandon();
        return true;
    }

    void abandon() override
    {
        m_figure.reset();
        Tool::abandon();
    }

private:
    std::optional<ChartedSounding> figureAt(const Pointer& pointer) const
    {
        const Picture& picture = document().committed();
        const Chart& own = picture.lastChart ? *picture.lastChart : *picture.compilation.chart;
        if (subjectOf(picture.compilation.draft) != Subject::Updated) {
            return figureNear(own, pointer.at, 1.3 * pointer.reachMetres());
        }
        // A cell rounds positions, and an edit must name a new figure by that of its sounding.
        const auto shown = figureNear(picture.finishedLayers()->soundings, pointer.at, 1.3 * pointer.reachMetres());
        const auto ofSurvey = shown ? figureNear(own, shown->position, onePlaceMetres) : std::nullopt;
        return ofSurvey ? ofSurvey : shown;
    }

    std::optional<Point> sourceAt(const Pointer& pointer) const
    {
        const Soundings& soundings = document().draft().survey->soundings;
        const auto id = soundings.shoalestNear(pointer.at, pointer.reachMetres());
        return id ? std::optional(soundings.positions()[*id]) : std::nullopt;
    }

    void make(std::vector<SoundingEdit> edits)
    {
        const SoundingStep step{std::move(edits)};
        document().edit(describe(step), [step](Draft draft, const Progress& progress) {
            draft.project.settings.soundings = true;
            return withStep(std::move(draft), step, progress);
        });
    }

    std::optional<ChartedSounding> m_figure;
    Point m_pressedAt;
};

} // namespace

std::unique_ptr<Tool> makeSoundingTool(Document& document, ViewState& view)
{
    return std::make_unique<SoundingTool>(document, view);
}

} // namespace leadline
