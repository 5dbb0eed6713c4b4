#pragma once

#include "render/chart/Frame.h"
#include "render/scene/Camera.h"
#include "render/scene/Detail.h"

namespace leadline {

struct SceneModel;

enum class Detail : std::uint8_t {
    /// Quick enough on software OpenGL to follow the mouse.
    Moving,
    Still,
};

/// The lit seabed with its draped contours, finest around the camera's focus. May be called on any thread.
std::shared_ptr<const SceneModel> buildSceneModel(const Picture& picture, const Appearance& appearance,
                                                  const Camera& camera, Detail detail, CoarseMeshes& meshes);

/// Draws models with OpenSceneGraph into images. An OpenGL widget would make Qt compose the whole window through
/// OpenGL, which in software costs 30 ms for every repaint of any widget. Use it on the GUI thread.
class Scene {
public:
    /// Null if there is no OpenGL that OpenSceneGraph can use.
    static std::unique_ptr<Scene> create();
    ~Scene();

    /// @param model May be null.
    QImage draw(const SceneModel* model, const Camera& camera, const QColor& background, double pixelRatio);

private:
    Scene();

    struct Osg;
    std::unique_ptr<Osg> m_osg;
};

} // namespace leadline
