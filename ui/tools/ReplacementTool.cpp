#include "ui/tools/Tools.h"

#include "core/project/Probes.h"
#include "core/project/StartUpdate.h"

namespace leadline {
namespace {

class ReplacementTool : public Tool {
public:
    using Tool::Tool;

    Description description() const override
    {
        return {"replacement", Tool::tr("Area of replacement"), Qt::Key_A,
                Tool::tr("Draw a loop around the part of the chart that the survey is to replace. Shift adds to it, "
                         "and Ctrl takes from it.")};
    }

    bool suits(const Draft& draft) const override { return draft.existing && draft.measured(); }

    bool press(const Pointer& pointer) override
    {
        m_path = {pointer.at};
        return true;
    }

    void drag(const Pointer& pointer) override
    {
        if (!m_path.empty() && distance(m_path.back(), pointer.at) > 2 * pointer.metresPerPixel) {
            m_path.push_back(pointer.at);
            Marks marks;
            marks.addOutline(lassoedGround(m_path), accent(), Qt::DashLine);
            showMarks(std::move(marks));
        }
    }

    void release(const Pointer& pointer) override
    {
        const Polygons ground = lassoedGround(m_path);
        abandon();
        if (ground.empty()) {
            return;
        }
        const bool adds = pointer.modifiers.testFlag(Qt::ShiftModifier);
        const Redrawing unlessTaken = adds ? Redrawing::Add : Redrawing::Replace;
        const Redrawing how = pointer.modifiers.testFlag(Qt::ControlModifier) ? Redrawing::Remove : unlessTaken;
        document().edit(Tool::tr("Redraw the area of replacement"),
                        [ground, how](const Draft& draft, const Progress& progress) {
                            return withReplacement(draft, ground, how, progress);
                        });
    }

    void abandon() override
    {
        m_path.clear();
        Tool::abandon();
    }

private:
    Polyline m_path;
};

} // namespace

std::unique_ptr<Tool> makeReplacementTool(Document& document, ViewState& view)
{
    return std::make_unique<ReplacementTool>(document, view);
}

} // namespace leadline
