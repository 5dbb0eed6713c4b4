#pragma once

#include "ui/tools/Tool.h"

namespace leadline {

class AttributeCard;
class FeatureSelection;

/// What the Smoothing panel's cap is set to, for the tools that smooth.
using MaxLift = std::function<std::optional<double>()>;

std::unique_ptr<Tool> makeSelectTool(Document& document, ViewState& view, FeatureSelection& features,
                                     AttributeCard& attributes);
std::unique_ptr<Tool> makeReshapeTool(Document& document, ViewState& view);
std::unique_ptr<Tool> makeSmoothBrush(Document& document, ViewState& view, MaxLift maxLift);
std::unique_ptr<Tool> makeSmoothLasso(Document& document, ViewState& view, MaxLift maxLift);
std::unique_ptr<Tool> makeRestoreBrush(Document& document, ViewState& view);
std::unique_ptr<Tool> makeProtectTool(Document& document, ViewState& view);
std::unique_ptr<Tool> makeDragContourTool(Document& document, ViewState& view);
std::unique_ptr<Tool> makeRedrawContourTool(Document& document, ViewState& view);
std::unique_ptr<Tool> makeSoundingTool(Document& document, ViewState& view);
std::unique_ptr<Tool> makeDangerTool(Document& document, ViewState& view);
std::unique_ptr<Tool> makeReplacementTool(Document& document, ViewState& view);
std::unique_ptr<Tool> makeMeasureTool(Document& document, ViewState& view);
std::unique_ptr<Tool> makeProfileTool(Document& document, ViewState& view, std::function<void(const Polyline&)> plot);

} // namespace leadline
