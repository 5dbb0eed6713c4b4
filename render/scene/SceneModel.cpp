#include "render/scene/SceneModel.h"

#include "render/scene/Detail.h"
#include "render/scene/Scene.h"
#include "render/scene/SceneLabels.h"

#include <osg/Depth>
#include <osg/Geometry>
#include <osg/PolygonMode>

namespace leadline {
namespace {

osg::Vec4ub toOsg(const QColor& colour)
{
    const auto byte = [](int value) { return static_cast<unsigned char>(value); };
    return {byte(colour.red()), byte(colour.green()), byte(colour.blue()), byte(colour.alpha())};
}

class ModelBuilder {
public:
    ModelBuilder(const Picture& picture, const Surface& surface, const Appearance& appearance, const Camera& camera,
                 Detail detail, CoarseMeshes& meshes)
        : m_picture(picture), m_appearance(appearance), m_surface(surface), m_origin(camera.focus)
    {
        const double cellsAcross = (detail == Detail::Moving ? 85 : 210) *
                                   (appearance.shows(Layer::MeasuredSeabed) || appearance.shows(Layer::Tin) ? 0.75 : 1);
        const double aspect = camera.sizePixels.width() / camera.sizePixels.height();
        m_radiusMetres = 0.6 * camera.spanMetres * std::sqrt(aspect);
        const Box bounds = m_surface.mesh->bounds();
        m_cellMetres = std::min(2 * m_radiusMetres, std::sqrt(bounds.width() * bounds.height())) / (1.5 * cellsAcross);
        m_coarse = meshes.of(m_surface, m_origin, m_radiusMetres, m_cellMetres);
    }

    SceneModel build() const
    {
        SceneModel model{m_origin, new osg::Group};
        const bool seeThrough = m_appearance.shows(Layer::MeasuredSeabed);
        if (seeThrough) {
            model.node->addChild(measuredSeabed());
        }
        const osg::ref_ptr<osg::Geometry> edited =
            seabed(m_surface.depths, m_coarse->triangles, [&](VertexId vertex) { return colourAt(vertex); });
        if (seeThrough) {
            edited->getOrCreateStateSet()->setMode(GL_BLEND, osg::StateAttribute::ON);
            edited->getOrCreateStateSet()->setRenderBinDetails(1, "RenderBin");
        }
        model.node->addChild(edited);
        if (m_appearance.shows(Layer::Tin)) {
            const auto wires =
                seabed(m_surface.depths, m_coarse->triangles, [](VertexId) { return QColor(20, 35, 50, 60); });
            wires->getOrCreateStateSet()->setMode(GL_BLEND, osg::StateAttribute::ON);
            drawOnTop(*wires).setAttribute(
                new osg::PolygonMode(osg::PolygonMode::FRONT_AND_BACK, osg::PolygonMode::LINE));
            model.node->addChild(wires);
        }
        model.node->addChild(contours());
        if (m_appearance.shows(Layer::SourceSoundings) && m_picture.compilation.draft.measured()) {
            model.node->addChild(sourceSoundings());
        }
        if (m_appearance.shows(Layer::SafetyPlane)) {
            model.node->addChild(safetyPlane());
        }
        return model;
    }

    /// The seabed alone, pushed back so that whatever else lies over the same ground is seen instead.
    osg::ref_ptr<osg::Geometry> surroundings() const
    {
        auto geometry = seabed(m_surface.depths, m_coarse->triangles,
                               [&](VertexId vertex) { return mixed(colourAt(vertex), dimmed(Qt::lightGray), 0.35); });
        geometry->getOrCreateStateSet()->setAttribute(new osg::Depth(osg::Depth::LESS, 0.5, 1));
        return geometry;
    }

private:
    osg::Vec3 place(Point point, double depth) const
    {
        return osg::Vec3d(point.x - m_origin.x, point.y - m_origin.y, -depth);
    }
    double liftAt(VertexId vertex) const { return (*m_surface.measured)[vertex] - m_surface.depths[vertex]; }

    /// How much shoaler than the existing chart the survey is, while that is to be shown.
    std::optional<double> changeAt(VertexId vertex) const
    {
        const Compilation& compilation = m_picture.compilation;
        const Surface* charted = m_appearance.shows(Layer::Change) ? reliefToCompareWith(compilation) : nullptr;
        if (charted == nullptr || &m_surface == surroundingsOf(compilation)) {
            return std::nullopt;
        }
        const Point point = m_surface.mesh->points()[vertex];
        const auto before = charted->depthAt(point);
        const auto now = compilation.draft.surface->measuredDepthAt(point);
        return before && now ? std::optional(*before - *now) : std::nullopt;
    }

    QColor dimmed(const QColor& colour) const { return dimmedFor(m_appearance.lighting, colour); }

    QColor colourAt(VertexId vertex) const
    {
        const DepthBands::Table& range = m_picture.compilation.chart->isobaths.bands.table();
        QColor colour =
            depthColour((m_surface.depths[vertex] - range.leastMetres) / (range.greatestMetres - range.leastMetres));
        const double share = liftAt(vertex) / m_appearance.fullLiftMetres;
        if (m_appearance.shows(Layer::Lift)) {
            colour = mixed(colour, liftColour(share), liftColour(share).alphaF());
        }
        if (const auto change = changeAt(vertex)) {
            colour = QColor(differenceColour(*change / m_appearance.fullChangeMetres));
        }
        colour = dimmed(colour);
        if (m_appearance.shows(Layer::MeasuredSeabed)) {
            colour.setAlpha(255 - static_cast<int>(150 * std::clamp(5 * share, 0.0, 1.0)));
        }
        return colour;
    }

    static osg::ref_ptr<osg::Geometry> geometryOf(osg::Vec3Array* positions, osg::Vec4ubArray* colours)
    {
        osg::ref_ptr<osg::Geometry> geometry = new osg::Geometry;
        geometry->setUseDisplayList(false);
        geometry->setUseVertexBufferObjects(true);
        geometry->setVertexArray(positions);
        colours->setNormalize(true);
        geometry->setColorArray(colours, osg::Array::BIND_PER_VERTEX);
        return geometry;
    }

    /// Unlit, and a little nearer the eye, so that a coarse seabed does not bury it.
    static osg::StateSet& drawOnTop(osg::Geometry& geometry)
    {
        osg::StateSet& state = *geometry.getOrCreateStateSet();
        state.setMode(GL_LIGHTING, osg::StateAttribute::OFF);
        state.setAttribute(new osg::Depth(osg::Depth::LEQUAL, 0, 0.9985));
        state.setRenderBinDetails(2, "RenderBin");
        return state;
    }

    template <typename ColourAt>
    osg::ref_ptr<osg::Geometry> seabed(const std::vector<double>& depths, const std::vector<Triangle>& triangles,
                                       ColourAt colour) const
    {
        const osg::ref_ptr<osg::Vec3Array> positions = new osg::Vec3Array;
        const osg::ref_ptr<osg::Vec4ubArray> colours = new osg::Vec4ubArray;
        for (const VertexId vertex : m_coarse->vertices) {
            positions->push_back(place(m_surface.mesh->points()[vertex], depths[vertex]));
            colours->push_back(toOsg(colour(vertex)));
        }
        const osg::ref_ptr<osg::Vec3Array> normals = new osg::Vec3Array(static_cast<unsigned>(positions->size()));
        const osg::ref_ptr<osg::DrawElementsUInt> indices = new osg::DrawElementsUInt(GL_TRIANGLES);
        indices->reserve(3 * triangles.size());
        for (const Triangle& corners : triangles) {
            const osg::Vec3 normal = ((*positions)[corners[1]] - (*positions)[corners[0]]) ^
                                     ((*positions)[corners[2]] - (*positions)[corners[0]]);
            for (const VertexId corner : corners) {
                (*normals)[corner] += normal;
                indices->push_back(corner);
            }
        }
        for (osg::Vec3& normal : *normals) {
            normal.normalize();
        }
        auto geometry = geometryOf(positions, colours);
        geometry->setNormalArray(normals, osg::Array::BIND_PER_VERTEX);
        geometry->addPrimitiveSet(indices);
        return geometry;
    }

    osg::ref_ptr<osg::Geometry> measuredSeabed() const
    {
        std::vector<Triangle> lifted;
        std::ranges::copy_if(m_coarse->triangles, std::back_inserter(lifted), [&](const Triangle& corners) {
            return std::ranges::any_of(corners,
                                       [&](VertexId corner) { return liftAt(m_coarse->vertices[corner]) > 0; });
        });
        auto geometry = seabed(*m_surface.measured, lifted, [&](VertexId) { return dimmed(QColor(150, 110, 80)); });
        geometry->getOrCreateStateSet()->setAttribute(new osg::Depth(osg::Depth::LESS, 0.0002, 1));
        return geometry;
    }

    /// Whatever stands up through it is shoaler than the safety depth.
    osg::ref_ptr<osg::Geometry> safetyPlane() const
    {
        const osg::ref_ptr<osg::Vec3Array> positions = new osg::Vec3Array;
        const Polygon outline = polygonOf(m_surface.mesh->bounds());
        for (const Point corner : std::span(outline.rings.front()).first(4)) {
            positions->push_back(place(corner, m_picture.compilation.draft.project.settings.safetyContourMetres));
        }
        QColor colour = dimmed(Palette::of(Lighting::Day).magenta);
        colour.setAlpha(80);
        const osg::ref_ptr<osg::Vec4ubArray> colours = new osg::Vec4ubArray;
        colours->resize(positions->size(), toOsg(colour));
        auto geometry = geometryOf(positions, colours);
        geometry->addPrimitiveSet(new osg::DrawArrays(GL_TRIANGLE_FAN, 0, 4));
        osg::StateSet& state = *geometry->getOrCreateStateSet();
        state.setMode(GL_LIGHTING, osg::StateAttribute::OFF);
        state.setMode(GL_BLEND, osg::StateAttribute::ON);
        state.setRenderBinDetails(3, "RenderBin");
        return geometry;
    }

    osg::ref_ptr<osg::Geometry> contours() const
    {
        const osg::ref_ptr<osg::Vec3Array> positions = new osg::Vec3Array;
        const osg::ref_ptr<osg::Vec4ubArray> colours = new osg::Vec4ubArray;
        const Compilation& compilation = m_picture.compilation;
        if (subjectOf(compilation.draft) == Subject::Compiled) {
            for (const Chart* chart : {m_picture.lastChart.get(), compilation.chart.get()}) {
                for (const ContourFeature& contour :
                     chart ? contoursOf(chart->isobaths) : std::vector<ContourFeature>()) {
                    drape(
                        contour.points, [&](Point point) { return &m_picture.chartAt(point) == chart; }, *positions);
                }
            }
        } else {
            drapeLayers(*positions);
        }
        colours->resize(positions->size(),
                        toOsg(isBright(m_appearance.lighting) ? QColor(25, 40, 55)
                                                              : Palette::of(m_appearance.lighting).unsafeSounding));
        auto geometry = geometryOf(positions, colours);
        geometry->addPrimitiveSet(new osg::DrawArrays(GL_LINES, 0, static_cast<int>(positions->size())));
        drawOnTop(*geometry);
        return geometry;
    }

    void drapeLayers(osg::Vec3Array& segments) const
    {
        const auto isTraced = [&](Point point) { return m_picture.showsTracedAt(point); };
        const auto isFinished = [&](Point point) { return !isTraced(point); };
        const std::shared_ptr<const ChartLayers> layers = m_picture.finishedLayers();
        for (const ContourFeature& contour : layers->contours) {
            drape(contour.points, isFinished, segments);
        }
        for (const ContourFeature& contour : m_picture.isUpdating() ? contoursOf(m_picture.compilation.chart->isobaths)
                                                                    : std::vector<ContourFeature>()) {
            drape(contour.points, isTraced, segments);
        }
    }

    void drape(const Polyline& line, const std::function<bool(Point)>& isShown, osg::Vec3Array& segments) const
    {
        const Surface* around = surroundingsOf(m_picture.compilation);
        TriangleId near = noTriangle;
        const auto depthAt = [&](Point point) {
            const auto position = m_surface.mesh->locate(point, near);
            near = position ? position->triangle : noTriangle;
            if (position) {
                return std::optional(valueAt(*m_surface.mesh, m_surface.depths, *position));
            }
            return around != nullptr ? around->depthAt(point) : std::nullopt;
        };
        std::optional<osg::Vec3> last;
        Point lastPoint;
        for (const Point& point : line) {
            const double cellMetres =
                m_cellMetres * std::max(1.0, lengthSquared(point - m_origin) / (m_radiusMetres * m_radiusMetres));
            if (last && &point != &line.back() && distance(point, lastPoint) < cellMetres / 2) {
                continue;
            }
            const std::optional<double> depth = isShown(point) ? depthAt(point) : std::nullopt;
            if (last && depth) {
                segments.push_back(*last);
                segments.push_back(place(point, *depth));
            }
            last = depth ? std::optional(place(point, *depth)) : std::nullopt;
            lastPoint = point;
        }
    }

    osg::ref_ptr<osg::Geometry> sourceSoundings() const
    {
        constexpr std::size_t mostLeaves = 1000;
        const Soundings& soundings = m_picture.compilation.draft.survey->soundings;
        const Box near = Box::around(m_origin, 1.5 * m_radiusMetres);
        const std::size_t stride = soundings.leavesIn(near).size() / mostLeaves + 1;
        const osg::ref_ptr<osg::Vec3Array> positions = new osg::Vec3Array;
        soundings.forEachIn(near, [&](SoundingId id) {
            if (id % stride == 0) {
                positions->push_back(place(soundings.positions()[id], soundings.depths()[id]));
            }
        });
        const osg::ref_ptr<osg::Vec4ubArray> colours = new osg::Vec4ubArray;
        colours->resize(positions->size(), toOsg(QColor(30, 30, 30)));
        auto geometry = geometryOf(positions, colours);
        geometry->addPrimitiveSet(new osg::DrawArrays(GL_POINTS, 0, static_cast<int>(positions->size())));
        drawOnTop(*geometry);
        return geometry;
    }

    const Picture& m_picture;
    const Appearance& m_appearance;
    const Surface& m_surface;
    Point m_origin;
    double m_radiusMetres = 0;
    double m_cellMetres = 0;
    std::shared_ptr<const CoarseMesh> m_coarse;
};

} // namespace

std::shared_ptr<const SceneModel> buildSceneModel(const Picture& picture, const Appearance& appearance,
                                                  const Camera& camera, Detail detail, CoarseMeshes& meshes)
{
    const SceneModel model =
        ModelBuilder(picture, shownSurface(picture.compilation), appearance, camera, detail, meshes).build();
    if (const Surface* around = surroundingsOf(picture.compilation)) {
        model.node->addChild(ModelBuilder(picture, *around, appearance, camera, detail, meshes).surroundings());
    }
    return std::make_shared<const SceneModel>(model);
}

} // namespace leadline
