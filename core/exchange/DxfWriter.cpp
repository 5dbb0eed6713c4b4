#include "core/exchange/DxfWriter.h"

#include "core/base/Errors.h"
#include "core/base/Text.h"
#include "core/exchange/OgrGeometry.h"
#include "core/io/Gdal.h"
#include <QFile>
#include <QRegularExpression>

namespace leadline {

namespace {

/// A layer's name may hold no full stop.
QString dxfDepth(std::optional<double> metres)
{
    return metres ? shortNumber(*metres).replace('.', 'p') : QString("unknown");
}

/// GDAL's own header says that a drawing is in inches.
QByteArray metricDxfHeader()
{
    QFile file(QFile::decodeName(CPLFindFile("gdal", "header.dxf")));
    QString header = file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
    header.replace(QRegularExpression(R"(\$INSUNITS\s+70\s+\K\d)"), "6");
    return header.replace(QRegularExpression(R"(\$MEASUREMENT\s+70\s+\K\d)"), "1").toLatin1();
}

class DxfDrawing {
public:
    explicit DxfDrawing(const QString& path) : m_path(path), m_headerPath(path + ".header")
    {
        prepareGdal();
        QFile header(m_headerPath);
        require(header.open(QIODevice::WriteOnly) && header.write(metricDxfHeader()) > 0 && header.flush());
        CPLStringList options;
        options.SetNameValue("HEADER", QFile::encodeName(m_headerPath).constData());
        m_dataset.reset(GetGDALDriverManager()->GetDriverByName("DXF")->Create(QFile::encodeName(path).constData(), 0,
                                                                               0, 0, GDT_Unknown, options.List()));
        require(m_dataset != nullptr);
        m_entities = m_dataset->CreateLayer("entities");
        require(m_entities != nullptr);
    }

    /// The run is given the positions that the file holds when it is read back.
    void addRun(const QString& layer, std::span<Point> run, double depthMetres = 0)
    {
        OGRLineString line;
        for (const Point point : run) {
            line.addPoint(point.x, point.y, 0 - depthMetres);
        }
        const OGRPoint dot(run.front().x, run.front().y, 0 - depthMetres);
        add(layer, run.size() == 1 ? static_cast<const OGRGeometry&>(dot) : line, {});
        m_runs.back() = run;
    }

    void addRings(const QString& layer, Polygon& polygon)
    {
        for (Ring& ring : polygon.rings) {
            addRun(layer, ring);
        }
    }

    /// @param anchor As in OGR's styles: 5 is the middle, 7 the upper left corner.
    void addText(const QString& layer, Point at, const QString& text, double heightMetres, int anchor)
    {
        // These would be taken for formatting, by GDAL or by the drawing's reader.
        static const QRegularExpression markup(R"([\\"{}^]|%(?=%))");
        const QString style =
            QString("LABEL(t:\"%1\",s:%2g,p:%3)")
                .arg(text.simplified().replace(markup, "_"), shortNumber(heightMetres, 4), QString::number(anchor));
        add(layer, OGRPoint(at.x, at.y), style);
    }

    void closeAndReadBack()
    {
        m_dataset.reset();
        QFile::remove(m_headerPath);
        const GDALDatasetUniquePtr written = openVectorFile(m_path);
        require(written != nullptr);
        std::size_t count = 0;
        for (const auto& entity : written->GetLayer(0)) {
            require(count < m_runs.size() && entity->GetGeometryRef() != nullptr);
            const std::span<Point> run = m_runs[count++];
            const OGRGeometry& geometry = *entity->GetGeometryRef();
            if (run.size() == 1) {
                run.front() = {geometry.toPoint()->getX(), geometry.toPoint()->getY()};
            } else if (!run.empty()) {
                const OGRLineString& line = *geometry.toLineString();
                require(line.getNumPoints() == std::ssize(run));
                for (int i = 0; i < line.getNumPoints(); ++i) {
                    run[i] = {line.getX(i), line.getY(i)};
                }
            }
        }
        QFile file(m_path);
        require(count == m_runs.size() && file.open(QIODevice::ReadOnly) && file.seek(file.size() - 8) &&
                file.readAll().contains("EOF"));
    }

private:
    static void require(bool done)
    {
        if (!done) {
            throw InputError(
                Text::tr("The drawing was not written whole. Is the disk full? %1").arg(lastGdalError()).trimmed());
        }
    }

    void add(const QString& layer, const OGRGeometry& geometry, const QString& style)
    {
        OGRFeature entity(m_entities->GetLayerDefn());
        entity.SetField("Layer", layer.toUtf8().constData());
        entity.SetGeometry(&geometry);
        if (!style.isEmpty()) {
            entity.SetStyleString(style.toUtf8().constData());
        }
        require(m_entities->CreateFeature(&entity) == OGRERR_NONE);
        m_runs.emplace_back();
    }

    QString m_path;
    QString m_headerPath;
    GDALDatasetUniquePtr m_dataset;
    OGRLayer* m_entities = nullptr;
    /// One for each entity; empty for text.
    std::vector<std::span<Point>> m_runs;
};

} // namespace

ChartLayers writeDxf(ChartLayers layers, const QString& path, const QString& warning, const Progress& progress)
{
    DxfDrawing drawing(path);
    for (AreaFeature& area : layers.areas) {
        progress.throwIfCancelled();
        drawing.addRings(area.isDredged ? "DRGARE_" + dxfDepth(area.leastMetres)
                                        : "DEPARE_" + dxfDepth(area.leastMetres) + '_' + dxfDepth(area.greatestMetres),
                         area.polygon);
    }
    for (const auto& [name, polygons] :
         {std::pair("M_COVR", &layers.coverage), {"LNDARE", &layers.land}, {"UNSARE", &layers.withoutDepths}}) {
        for (Polygon& polygon : *polygons) {
            drawing.addRings(name, polygon);
        }
    }
    for (ContourFeature& contour : layers.contours) {
        drawing.addRun("DEPCNT_" + dxfDepth(contour.depthMetres), contour.points, contour.depthMetres);
    }
    // Smaller than a chart's figure, since the decimal point makes it wider.
    const double textHeight = layers.scale.metres(1.5);
    for (ChartedSounding& sounding : layers.soundings) {
        drawing.addRun("SOUNDG", {&sounding.position, 1}, layers.depthInFile(sounding));
        drawing.addText("SOUNDG_TEXT", sounding.position, shortNumber(sounding.chartedMetres), textHeight, 5);
    }
    for (Danger& danger : layers.dangers) {
        const QString acronym = acronymOf(danger.kind);
        for (Polyline& run : danger.footprint.runs) {
            drawing.addRun(acronym + '_' + dxfDepth(danger.depthMetres), run, danger.depthMetres.value_or(0));
        }
        drawing.addText(acronym + "_TEXT", danger.footprint.anchor(), describe(danger), textHeight, 5);
    }
    for (PlainFeature& feature : layers.shore) {
        for (Polyline& run : feature.footprint.runs) {
            drawing.addRun(feature.className, run);
        }
    }
    const QString datum = layers.reference.verticalDatum;
    Point corner = boundsOf(layers).min;
    for (const QString& note : {warning,
                                Text::tr("1:%1, %2. Figures are depths in metres; Z is elevation.")
                                    .arg(shortNumber(layers.scale.denominator), layers.reference.crsName),
                                Text::tr("Vertical datum: %1").arg(datum.isEmpty() ? Text::tr("unknown") : datum)}) {
        if (!note.isEmpty()) {
            corner.y -= 4 * textHeight;
            drawing.addText("NOTES", corner, note, 2 * textHeight, 7);
        }
    }
    drawing.closeAndReadBack();
    return layers;
}

} // namespace leadline
