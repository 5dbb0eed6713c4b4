#include "ui/tools/Tools.h"

#include "ui/document/FeatureSelection.h"
#include "ui/views/AttributeCard.h"

namespace leadline {
namespace {

class SelectTool : public Tool {
public:
    SelectTool(Document& document, ViewState& view, FeatureSelection& features, AttributeCard& attributes)
        : Tool(document, view), m_features(features), m_attributes(attributes)
    {
    }

    Description description() const override
    {
        return {"select", Tool::tr("Look and select"), Qt::Key_V,
                Tool::tr("Drag to move the view; scroll to zoom. Click a feature to select it and see its attributes, "
                         "Ctrl+click for more."),
                false};
    }

    void click(const Pointer& pointer) override
    {
        m_attributes.showAt(pointer.at, pointer.reachMetres());
        // The features to select are those of Leadline's chart.
        if (subjectOf(document().draft()) != Subject::Existing) {
            m_features.selectAt(pointer.at, pointer.modifiers.testAnyFlags(Qt::ControlModifier | Qt::ShiftModifier));
        }
    }

    void abandon() override { m_attributes.dismiss(); }

    bool key(int key) override
    {
        if (key == Qt::Key_Escape) {
            m_features.select({});
        }
        return false;
    }

private:
    FeatureSelection& m_features;
    AttributeCard& m_attributes;
};

class ProfileTool : public Tool {
public:
    ProfileTool(Document& document, ViewState& view, std::function<void(const Polyline&)> plot)
        : Tool(document, view), m_plot(std::move(plot))
    {
    }

    Description description() const override
    {
        return {"profile", Tool::tr("Profile"), Qt::Key_P,
                Tool::tr("Drag a line to plot the measured against the charted depth. Shift+drag adds a leg."), false};
    }

    bool press(const Pointer& pointer) override
    {
        if (!pointer.modifiers.testFlag(Qt::ShiftModifier) || m_line.empty()) {
            m_line = {pointer.at};
        }
        m_line.push_back(pointer.at);
        return true;
    }

    void drag(const Pointer& pointer) override
    {
        if (!m_line.empty()) {
            m_line.back() = pointer.at;
            showMarks({{}, {{m_line, accent(), Qt::DashLine}}});
        }
    }

    void release(const Pointer& pointer) override
    {
        drag(pointer);
        showMarks({});
        if (lengthOf(m_line) > pointer.reachMetres()) {
            m_plot(m_line);
        }
    }

    void abandon() override
    {
        m_line.clear();
        Tool::abandon();
    }

private:
    std::function<void(const Polyline&)> m_plot;
    Polyline m_line;
};

} // namespace

std::unique_ptr<Tool> makeSelectTool(Document& document, ViewState& view, FeatureSelection& features,
                                     AttributeCard& attributes)
{
    return std::make_unique<SelectTool>(document, view, features, attributes);
}

std::unique_ptr<Tool> makeProfileTool(Document& document, ViewState& view, std::function<void(const Polyline&)> plot)
{
    return std::make_unique<ProfileTool>(document, view, std::move(plot));
}

} // namespace leadline
