#include "ui/tools/Tools.h"

#include "core/project/Dangers.h"
#include "core/project/Updating.h"
#include "ui/dialogs/Disproving.h"

#include <QComboBox>
#include <QToolBar>

namespace leadline {
namespace {

class DangerTool : public Tool {
public:
    using Tool::Tool;

    Description description() const override
    {
        return {
            "danger", Tool::tr("Dangers"), Qt::Key_W,
            Tool::tr(
                "Click a shoal to chart its least depth as a danger. Shift+click or Del disproves one, with a note.")};
    }

    void addOptions(QToolBar& bar) override
    {
        m_kind = new QComboBox;
        m_kind->setObjectName("danger.kind");
        m_kind->setAccessibleName(Tool::tr("Kind of danger"));
        m_kind->addItems({nameOf(DangerKind::Wreck), nameOf(DangerKind::Rock), nameOf(DangerKind::Obstruction)});
        m_kind->setCurrentIndex(static_cast<int>(DangerKind::Rock));
        bar.addWidget(m_kind);
    }

    void hover(const Pointer& pointer) override
    {
        m_pointer = pointer;
        Marks marks;
        if (const Danger* danger = dangerAt(pointer)) {
            marks.spots.push_back({danger->footprint.anchor(), Marks::Symbol::Circle, accent()});
        } else if (const auto shoal = shoalAt(pointer)) {
            marks.spots.push_back({shoal->footprint.anchor(), Marks::Symbol::Handle, accent()});
        }
        showMarks(std::move(marks));
    }

    void click(const Pointer& pointer) override
    {
        if (pointer.modifiers.testFlag(Qt::ShiftModifier)) {
            disproveAt(pointer);
            return;
        }
        const Danger* there = dangerAt(pointer);
        if (const auto shoal = shoalAt(pointer); shoal && (there == nullptr || there->footprint != shoal->footprint)) {
            document().addStep(DangerStep{{*shoal}});
        }
    }

    bool key(int key) override { return key == Qt::Key_Delete && m_pointer && disproveAt(*m_pointer); }

    void abandon() override
    {
        m_pointer.reset();
        Tool::abandon();
    }

private:
    const Danger* dangerAt(const Pointer& pointer) const
    {
        // A point within an area must be within reach too.
        const auto away = [&](const Danger& danger) {
            const bool isArea = danger.footprint.kind == Footprint::Kind::Area;
            return danger.footprint.distanceTo(pointer.at) + (isArea ? pointer.reachMetres() : 0);
        };
        const std::span<const Danger> dangers = shownDangers(document().committed().compilation);
        const auto nearest = std::ranges::min_element(dangers, {}, away);
        return nearest != dangers.end() && away(*nearest) <= 1.3 * pointer.reachMetres() ? &*nearest : nullptr;
    }

    std::optional<Danger> shoalAt(const Pointer& pointer) const
    {
        const Soundings& soundings = document().draft().survey->figures();
        const auto id = soundings.shoalestNear(pointer.at, pointer.reachMetres());
        if (!id) {
            return std::nullopt;
        }
        const double depth = chartedDepth(soundings.depths()[*id], document().settings().rounding);
        return Danger{static_cast<DangerKind>(m_kind->currentIndex()), Footprint::at(soundings.positions()[*id]), depth,
                      waterLevelAt(depth)};
    }

    bool disproveAt(const Pointer& pointer)
    {
        if (const Danger* danger = dangerAt(pointer)) {
            askToDisprove(*m_kind->window(), document(), disproofOf(*danger, {}), describe(*danger));
            return true;
        }
        const Draft& draft = document().draft();
        const auto step = isUpdate(draft) ? disproofAt(*draft.existing, pointer.at, {}) : std::nullopt;
        if (step && !dangerOf({step->danger, {}})) {
            askToDisprove(*m_kind->window(), document(), *step,
                          step->danger == "SOUNDG" ? Tool::tr("A sounding of the existing chart")
                                                   : Tool::tr("A drying area of the existing chart"));
            return true;
        }
        return false;
    }

    QComboBox* m_kind = nullptr;
    std::optional<Pointer> m_pointer;
};

} // namespace

std::unique_ptr<Tool> makeDangerTool(Document& document, ViewState& view)
{
    return std::make_unique<DangerTool>(document, view);
}

} // namespace leadline
