#include "core/project/Acceptance.h"

#include "core/project/ShownChart.h"

#include <QCryptographicHash>
#include <QDataStream>
#include <QIODevice>

namespace leadline {

namespace {

/// How far around a finding a change of the chart undoes its acceptance.
constexpr double acceptedReachMm = 3;

bool isAbout(const AcceptStep& step, const Finding& finding, double reachMetres)
{
    return distance(step.place, finding.places.front()) <= reachMetres && step.finding == keyOf(finding.kind);
}

/// Digests what the chart shows around a finding. The order of features and where rings start do not count.
class Fingerprints {
public:
    explicit Fingerprints(const Compilation& compilation)
        : m_findings(compilation.findings), m_reachMetres(shownScale(compilation).metres(acceptedReachMm))
    {
        if (subjectOf(compilation.draft) != Subject::Compiled) {
            m_layers = shownLayers(compilation);
            const ChartLayers* layers = m_layers.get();
            for (const AreaFeature& area : layers->areas) {
                for (const Ring& ring : area.polygon.rings) {
                    add(ring, area.leastMetres.value_or(noDepth), area.greatestMetres.value_or(noDepth));
                }
            }
            for (const ContourFeature& contour : layers->contours) {
                add(contour.points, contour.depthMetres, contour.depthMetres);
            }
            m_soundings = layers->soundings;
            return;
        }
        const Isobaths& isobaths = compilation.chart->isobaths;
        const auto promised = [&](AreaId area) {
            return area == noArea ? noDepth : isobaths.bands.leastMetres(isobaths.areas[area].band);
        };
        for (const IsobathEdge& edge : isobaths.edges) {
            add(edge.points, promised(edge.left), promised(edge.right));
        }
        m_soundings = compilation.chart->soundings;
    }

    QString of(const Finding& finding) const
    {
        std::vector<Polyline> spots;
        std::vector<Record> records{recordOf({finding.magnitude, static_cast<double>(twinsBefore(finding))})};
        for (const Point place : finding.places) {
            spots.push_back({place, place});
            records.push_back(recordOf({place.x, place.y}));
        }
        const SegmentIndex places(spots);
        const Box around = places.bounds().grown(m_reachMetres);
        const auto isNear = [&](const Segment& segment) {
            bool near = false;
            places.forSegments(segment.bounds().grown(m_reachMetres), [&](const Segment& spot) {
                near = near || distance(spot.from, segment.nearestTo(spot.from)) <= m_reachMetres;
            });
            return near;
        };
        for (const Line& line : m_lines) {
            for (std::size_t i = 1; i < line.points.size() && line.bounds.intersects(around); ++i) {
                if (const Segment piece{line.points[i - 1], line.points[i]}; isNear(piece)) {
                    records.push_back(recordOf(
                        {piece.from.x, piece.from.y, piece.to.x, piece.to.y, line.leftMetres, line.rightMetres}));
                }
            }
        }
        for (const ChartedSounding& sounding : m_soundings) {
            if (around.contains(sounding.position) && isNear({sounding.position, sounding.position})) {
                records.push_back(recordOf({sounding.position.x, sounding.position.y, sounding.chartedMetres}));
            }
        }
        std::ranges::sort(records);
        QByteArray bytes;
        QDataStream stream(&bytes, QIODevice::WriteOnly);
        for (const Record& record : records) {
            for (const qint64 value : record) {
                stream << value;
            }
        }
        return QCryptographicHash::hash(bytes, QCryptographicHash::Sha256).toHex();
    }

private:
    static constexpr double noDepth = -1e6;
    /// In millimetres.
    using Record = std::array<qint64, 6>;

    struct Line {
        std::span<const Point> points;
        Box bounds;
        double leftMetres;
        double rightMetres;
    };

    static Record recordOf(const std::array<double, 6>& metres)
    {
        Record record{};
        std::ranges::transform(metres, record.begin(), [](double value) { return std::llround(1000 * value); });
        return record;
    }

    void add(std::span<const Point> points, double leftMetres, double rightMetres)
    {
        m_lines.push_back({points, boundsOf(points), leftMetres, rightMetres});
    }

    /// Tells apart findings that differ in their messages alone. Those are translated, and so cannot be digested.
    std::size_t twinsBefore(const Finding& finding) const
    {
        std::size_t twins = 0;
        for (const Finding& other : m_findings) {
            if (other.kind == finding.kind && other.places == finding.places) {
                if (other.message == finding.message) {
                    break;
                }
                ++twins;
            }
        }
        return twins;
    }

    std::span<const Finding> m_findings;
    double m_reachMetres;
    std::shared_ptr<const ChartLayers> m_layers;
    std::vector<Line> m_lines;
    std::span<const ChartedSounding> m_soundings;
};

std::vector<const AcceptStep*> acceptStepsOf(const Compilation& compilation)
{
    std::vector<const AcceptStep*> words;
    for (const Step& step : compilation.draft.project.steps) {
        if (const auto* word = std::get_if<AcceptStep>(&step)) {
            words.push_back(word);
        }
    }
    return words;
}

} // namespace

AcceptStep acceptanceOf(const Finding& finding, const Compilation& compilation, const QString& note)
{
    return acceptancesOf({&finding, 1}, compilation, note).front();
}

std::vector<AcceptStep> acceptancesOf(std::span<const Finding> findings, const Compilation& compilation,
                                      const QString& note)
{
    const Fingerprints fingerprints(compilation);
    std::vector<AcceptStep> steps;
    for (const Finding& finding : findings) {
        steps.push_back({keyOf(finding.kind), finding.places.front(), fingerprints.of(finding), note});
    }
    return steps;
}

void markAccepted(Compilation& compilation)
{
    constexpr double samePlaceMetres = 1e-3;
    const std::vector<const AcceptStep*> words = acceptStepsOf(compilation);
    std::optional<Fingerprints> fingerprints;
    if (!words.empty()) {
        fingerprints.emplace(compilation);
    }
    for (Finding& finding : compilation.findings) {
        finding.acceptedNote.reset();
        QString fingerprint;
        for (const AcceptStep* word : words) {
            if (!isAbout(*word, finding, samePlaceMetres)) {
                continue;
            }
            if (fingerprint.isEmpty()) {
                fingerprint = fingerprints->of(finding);
            }
            if (word->fingerprint == fingerprint) {
                finding.acceptedNote = word->accepted ? std::optional(word->note) : std::nullopt;
            }
        }
    }
}

std::optional<QString> lapsedNoteOf(const Finding& finding, const Compilation& compilation)
{
    const double reachMetres = shownScale(compilation).metres(acceptedReachMm);
    std::optional<QString> note;
    for (const AcceptStep* word : acceptStepsOf(compilation)) {
        const auto holdsFor = [&](const Finding& other) {
            return other.acceptedNote == word->note && isAbout(*word, other, 1e-3);
        };
        if (isAbout(*word, finding, reachMetres) && std::ranges::none_of(compilation.findings, holdsFor)) {
            note = word->accepted ? std::optional(word->note) : std::nullopt;
        }
    }
    return finding.acceptedNote ? std::nullopt : note;
}

} // namespace leadline
