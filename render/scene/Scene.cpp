#include "render/scene/Scene.h"

#include "render/scene/SceneModel.h"

#include <QOffscreenSurface>
#include <QOpenGLContext>
#include <QOpenGLFramebufferObject>

#include <osg/Material>
#include <osg/MatrixTransform>
#include <osgViewer/Viewer>

namespace leadline {
namespace {

osg::Vec3d toOsg(Vector3 vector)
{
    return {vector.across.x, vector.across.y, vector.up};
}

} // namespace

struct Scene::Osg {
    QOffscreenSurface surface;
    QOpenGLContext context;
    std::unique_ptr<QOpenGLFramebufferObject> framebuffer;
    osgViewer::Viewer viewer;
    osg::ref_ptr<osgViewer::GraphicsWindowEmbedded> window = new osgViewer::GraphicsWindowEmbedded(0, 0, 1, 1);
    osg::ref_ptr<osg::MatrixTransform> root = new osg::MatrixTransform;
};

Scene::Scene() : m_osg(std::make_unique<Osg>())
{
    osgViewer::Viewer& viewer = m_osg->viewer;
    // Qt owns the context and the thread; left to itself, OSG would start threads and pin this one to a core.
    viewer.setThreadingModel(osgViewer::Viewer::SingleThreaded);
    viewer.setUseConfigureAffinity(false);
    viewer.getCamera()->setGraphicsContext(m_osg->window);
    viewer.getCamera()->setComputeNearFarMode(osg::CullSettings::DO_NOT_COMPUTE_NEAR_FAR);
    viewer.setLightingMode(osg::View::SKY_LIGHT);
    viewer.getLight()->setAmbient({0.16F, 0.16F, 0.16F, 1});
    viewer.getLight()->setDiffuse({0.82F, 0.82F, 0.82F, 1});
    viewer.setSceneData(m_osg->root);

    const osg::ref_ptr<osg::Material> material = new osg::Material;
    material->setColorMode(osg::Material::AMBIENT_AND_DIFFUSE);
    osg::StateSet& state = *m_osg->root->getOrCreateStateSet();
    state.setAttribute(material);
    state.setMode(GL_NORMALIZE, osg::StateAttribute::ON);
    state.setMode(GL_DEPTH_TEST, osg::StateAttribute::ON);
}

std::unique_ptr<Scene> Scene::create()
{
    std::unique_ptr<Scene> scene(new Scene);
    Osg& osg = *scene->m_osg;
    osg.surface.create();
    const bool usable = osg.context.create() && !osg.context.isOpenGLES() && osg.context.makeCurrent(&osg.surface) &&
                        QOpenGLFramebufferObject::hasOpenGLFramebufferObjects();
    return usable ? std::move(scene) : nullptr;
}

Scene::~Scene()
{
    // The viewer frees its buffers in whatever context is current.
    if (m_osg->context.isValid()) {
        m_osg->context.makeCurrent(&m_osg->surface);
    }
}

QImage Scene::draw(const SceneModel* model, const Camera& camera, const QColor& background, double pixelRatio)
{
    const QSize pixels = (camera.sizePixels * pixelRatio).toSize();
    if (!m_osg->context.makeCurrent(&m_osg->surface)) {
        return {};
    }
    auto& framebuffer = m_osg->framebuffer;
    if (!framebuffer || framebuffer->size() != pixels) {
        framebuffer =
            std::make_unique<QOpenGLFramebufferObject>(pixels, QOpenGLFramebufferObject::CombinedDepthStencil);
    }
    framebuffer->bind();
    m_osg->window->resized(0, 0, pixels.width(), pixels.height());
    m_osg->window->setDefaultFboId(framebuffer->handle());
    osg::Camera& view = *m_osg->viewer.getCamera();
    view.setViewport(0, 0, pixels.width(), pixels.height());
    view.setClearColor({background.redF(), background.greenF(), background.blueF(), 1});
    view.setProjectionMatrixAsPerspective(Camera::fieldOfViewDegrees,
                                          camera.sizePixels.width() / camera.sizePixels.height(),
                                          camera.distanceMetres() / 10, camera.distanceMetres() * 40);
    view.setViewMatrixAsLookAt(toOsg(camera.eye()), {}, toOsg(camera.up()));
    // From over the viewer's left shoulder: the relief then reads the same way from every side.
    const Vector3 light =
        camera.right() * -0.65 + Vector3{normalised(camera.forward().across + camera.up().across) * 0.2, 0.75};
    m_osg->viewer.getLight()->setPosition(osg::Vec4(toOsg(light), 0));

    osg::MatrixTransform& root = *m_osg->root;
    root.removeChildren(0, root.getNumChildren());
    if (model != nullptr) {
        root.setMatrix(osg::Matrixd::translate(toOsg({model->origin - camera.focus, camera.focusDepthMetres})) *
                       osg::Matrixd::scale(1, 1, camera.exaggeration));
        root.addChild(model->node);
    }
    m_osg->viewer.frame();
    // OSG remembers the last arrays by their addresses, and would skip a later model's that came to lie there. OpenGL
    // would then take the old offset into a buffer for a pointer.
    osg::State& state = *m_osg->window->getState();
    if (state.getCurrentVertexArrayState() != nullptr) {
        state.disableAllVertexArrays();
        state.unbindVertexBufferObject();
        state.unbindElementBufferObject();
    }
    QImage image = framebuffer->toImage();
    // Blending leaves its mark in the alpha channel.
    image.reinterpretAsFormat(image.format() == QImage::Format_ARGB32_Premultiplied ? QImage::Format_RGB32
                                                                                    : QImage::Format_RGBX8888);
    image.convertTo(QImage::Format_RGB32);
    image.setDevicePixelRatio(pixelRatio);
    return image;
}

} // namespace leadline
