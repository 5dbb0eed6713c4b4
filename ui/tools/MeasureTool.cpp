#include "ui/tools/Tools.h"

#include "core/base/LocalNumber.h"

#include <QLabel>
#include <QToolBar>

namespace leadline {
namespace {

class MeasureTool : public Tool {
public:
    using Tool::Tool;

    Description description() const override
    {
        return {"measure", Tool::tr("Measure"), Qt::Key_M,
                Tool::tr("Drag from one place to another for the distance and bearing."), false};
    }

    void addOptions(QToolBar& bar) override
    {
        m_result = new QLabel;
        m_result->setObjectName("measure.result");
        m_result->setTextInteractionFlags(Qt::TextSelectableByMouse);
        bar.addWidget(m_result);
    }

    bool press(const Pointer& pointer) override
    {
        m_start = pointer.at;
        return true;
    }

    void drag(const Pointer& pointer) override
    {
        constexpr double metresPerNauticalMile = 1852;
        if (!m_start) {
            return;
        }
        showMarks({{{*m_start, Marks::Symbol::Handle, accent()}}, {{{*m_start, pointer.at}, accent()}}});
        const Leg leg = view().geography().legBetween(*m_start, pointer.at);
        const QString bearing =
            QString("%L1").arg(std::fmod(std::round(10 * leg.bearingDegrees) / 10, 360), 5, 'f', 1, '0');
        m_result->setText((leg.isTrue ? Tool::tr("%1 m, %2 NM, %3° true") : Tool::tr("%1 m, %2 NM, %3° on the grid"))
                              .arg(localNumber(leg.metres, leg.metres < 100 ? 1 : 0),
                                   localNumber(leg.metres / metresPerNauticalMile, 3), bearing));
    }

    void release(const Pointer& pointer) override
    {
        drag(pointer);
        m_start.reset();
    }

    void abandon() override
    {
        m_start.reset();
        m_result->clear();
        Tool::abandon();
    }

private:
    std::optional<Point> m_start;
    QLabel* m_result = nullptr;
};

} // namespace

std::unique_ptr<Tool> makeMeasureTool(Document& document, ViewState& view)
{
    return std::make_unique<MeasureTool>(document, view);
}

} // namespace leadline
