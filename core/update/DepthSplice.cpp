#include "core/update/DepthSplice.h"

#include "core/base/Shape.h"
#include "core/base/Text.h"
#include "core/update/ContourSplice.h"
#include "core/update/Noding.h"
#include "core/update/Repartition.h"
#include "core/update/RingTracing.h"

namespace leadline {

namespace {

Overlay overlayOf(const CellEditor& editor, const NewGround& ground)
{
    using enum ClassRole;
    const Box box = ground.bounds().grown(1);
    std::vector<std::size_t> features = editor.featuresIn(box, Primitive::Area, {DepthArea, DredgedArea, Unsurveyed});
    std::ranges::copy(editor.featuresIn(box, Primitive::Line, {Contour}), std::back_inserter(features));
    std::vector<std::vector<Ring>> shapes{editor.inSteps(ground.replaced), editor.inSteps(ground.shoaledDredging),
                                          editor.inSteps(ground.unsurveyed), editor.inSteps(ground.approximate)};
    for (const NewGround::Level& level : ground.levels) {
        shapes.push_back(editor.inSteps(level.shoal));
        shapes.push_back(editor.inSteps(level.kept));
    }
    return {editor.cell(), std::move(features), shapes};
}

/// Only what says where the depths came from may differ.
std::optional<CellAttributes> mergedDepthAreas(const CellAttributes& first, const CellAttributes& second)
{
    const auto others = [](CellAttributes attributes) {
        for (const char* acronym : {"DRVAL1", "DRVAL2", "SORDAT", "SORIND", "RECDAT", "RECIND"}) {
            attributes.remove(attributeNamed(acronym));
        }
        return attributes;
    };
    if (!others(second).all.empty() && others(first) != others(second)) {
        return std::nullopt;
    }
    CellAttributes merged = first;
    const auto least = second.number("DRVAL1");
    const auto greatest = second.number("DRVAL2");
    if (least && least < first.number("DRVAL1")) {
        merged.setNumber("DRVAL1", least);
    }
    if (first.number("DRVAL2") && greatest > first.number("DRVAL2")) {
        merged.setNumber("DRVAL2", greatest);
    }
    return merged;
}

class DepthSplicer {
public:
    DepthSplicer(CellEditor& editor, const NewGround& ground)
        : m_editor(editor), m_ground(ground), m_overlay(overlayOf(editor, ground)),
          m_firstShape(static_cast<Overlay::Layer>(m_overlay.features().size())), m_deepest(ground.levels.size())
    {
        for (const std::size_t place : m_overlay.features()) {
            const CellFeature& feature = editor.cell().features[place];
            const std::size_t band = ground.bandOf(feature.attributes.number("DRVAL1").value_or(-infinity));
            m_old.push_back({roleOf(feature.objectClass), band});
        }
    }

    ChangedGround run(const Progress& progress)
    {
        progress.throwIfCancelled();
        Repartition areas(m_editor, m_overlay,
                          {[this](const Overlay::Layers& layers) { return ownersOf(layers); },
                           [this](Owner owner) { return featureFor(owner); },
                           [this](Owner ground, Owner feature) {
                               const Old& old = m_old[feature];
                               return old.role == ClassRole::DepthArea && ground == m_firstShape + old.band;
                           },
                           mergedDepthAreas});
        std::vector<Overlay::Fate> fates = areas.fates();
        const std::vector<ContourFate> contours = contourFates();
        for (std::size_t id = 0; id < fates.size(); ++id) {
            const ContourFate& contour = contours[id];
            fates[id].isChanged = fates[id].isChanged || contour.isChanged;
            if (!contour.isChanged && !m_overlay.pieces()[id].along.empty()) {
                fates[id].use += 2;
            } else if (contour.levelMetres) {
                fates[id].use += (isApproximate(m_overlay.pieces()[id]) ? 4 : 0) +
                                 8 * static_cast<int>(m_ground.bandOf(*contour.levelMetres));
            }
        }
        progress.throwIfCancelled();
        m_overlay.commit(m_editor.cell(), fates);
        spliceContours(m_editor, m_overlay, contours);
        areas.apply();
        markApproximate(contours);
        narrowRanges();
        return {groundThatMoved(-1), groundThatMoved(1)};
    }

private:
    using Owner = Repartition::Owner;
    enum ShapeNumber : std::uint8_t { Replaced, ShoaledDredging, Strip, Approximate, FirstLevel };

    struct Old {
        ClassRole role;
        std::size_t band;
    };

    bool lies(const Overlay::Layers& layers, std::size_t shape) const
    {
        return std::ranges::binary_search(layers, m_firstShape + shape);
    }

    /// New ground is owned by its band, and a strip by the number after those.
    Owner ownerOf(Overlay::Layer feature, const Overlay::Layers& layers) const
    {
        const Old& old = m_old[feature];
        const bool isReplaced = lies(layers, Replaced);
        if ((old.role == ClassRole::DredgedArea && !lies(layers, ShoaledDredging)) ||
            (old.role == ClassRole::Unsurveyed && !isReplaced)) {
            return feature;
        }
        if (lies(layers, Strip)) {
            return old.role == ClassRole::Unsurveyed ? feature : static_cast<Owner>(m_firstShape + m_deepest + 1);
        }
        for (std::size_t band = 0;; ++band) {
            const bool isShoalNow = band < m_deepest && lies(layers, FirstLevel + 2 * band);
            const bool staysShoal = old.role != ClassRole::Unsurveyed && band >= old.band &&
                                    (!isReplaced || lies(layers, FirstLevel + 2 * band + 1));
            if (isShoalNow || staysShoal || band == m_deepest) {
                const bool isSame = old.role == ClassRole::DepthArea && band == old.band;
                return isSame ? feature : static_cast<Owner>(m_firstShape + band);
            }
        }
    }

    std::vector<Owner> ownersOf(const Overlay::Layers& layers) const
    {
        std::vector<Owner> owners;
        for (auto layer = layers.begin(); layer != layers.end() && *layer < m_firstShape; ++layer) {
            owners.push_back(ownerOf(*layer, layers));
        }
        return owners;
    }

    CellFeature featureFor(Owner owner) const
    {
        const std::size_t band = owner - m_firstShape;
        CellFeature feature{band > m_deepest ? ObjectClass::Unsare : ObjectClass::Depare, Primitive::Area, 1};
        if (band > m_deepest) {
            feature.attributes.set("INFORM", "Discontinuity between surveys");
            return feature;
        }
        const std::vector<NewGround::Level>& levels = m_ground.levels;
        double least = band > 0 ? levels[band - 1].metres : levels.front().metres - 0.1;
        if (band > 0 && band == m_ground.bandOf(m_ground.leastMetres)) {
            least = m_ground.leastMetres;
        }
        feature.attributes.setNumber("DRVAL1", least);
        feature.attributes.setNumber("DRVAL2", band < m_deepest ? levels[band].metres
                                                                : std::max(m_ground.greatestMetres, least + 0.1));
        return feature;
    }

    /// The bands of the depth area on one side of a piece, before and after. Nothing where there is none.
    struct Bands {
        std::optional<std::size_t> before;
        std::optional<std::size_t> after;
    };

    Bands bandsIn(const Overlay::Layers& layers) const
    {
        if (layers.empty() || layers.front() >= m_firstShape) {
            return {};
        }
        const Old& old = m_old[layers.front()];
        const auto before = old.role == ClassRole::DepthArea ? std::optional(old.band) : std::nullopt;
        const Owner owner = ownerOf(layers.front(), layers);
        if (owner < m_firstShape) {
            return {before, before};
        }
        return {before,
                owner - m_firstShape <= m_deepest ? std::optional<std::size_t>(owner - m_firstShape) : std::nullopt};
    }

    /// Where several levels fall together, S-57 draws the shoalest.
    ContourFate contourFateOf(const Overlay::Piece& piece) const
    {
        const Bands left = bandsIn(piece.left);
        const Bands right = bandsIn(piece.right);
        ContourFate fate{left.before != left.after || right.before != right.after};
        if (left.after && right.after && left.after != right.after) {
            fate.levelMetres = m_ground.levels[std::min(*left.after, *right.after)].metres;
            fate.hasShoalOnLeft = left.after < right.after;
        }
        return fate;
    }

    /// The old chart may have borders between depths with no contour on them. A contour that would end loose on one
    /// goes on along it.
    std::vector<ContourFate> contourFates() const
    {
        struct Meeting {
            int contours = 0;
            bool isChanged = false;
            bool isAshore = false;
            std::vector<std::size_t> undrawn;
        };
        const std::vector<Overlay::Piece>& pieces = m_overlay.pieces();
        std::vector<ContourFate> fates;
        std::map<std::pair<double, double>, Meeting> meetings;
        for (const Overlay::Piece& piece : pieces) {
            const ContourFate& fate = fates.emplace_back(contourFateOf(piece));
            for (const Point end : {piece.points.front(), piece.points.back()}) {
                Meeting& meeting = meetings[positionKey(end)];
                const bool isDrawn = fate.isChanged ? fate.levelMetres.has_value() : !piece.along.empty();
                meeting.contours += isDrawn ? 1 : 0;
                meeting.isChanged = meeting.isChanged || fate.isChanged;
                meeting.isAshore = meeting.isAshore || !bandsIn(piece.left).after || !bandsIn(piece.right).after;
                if (!isDrawn && fate.levelMetres) {
                    meeting.undrawn.push_back(fates.size() - 1);
                }
            }
        }
        for (auto& [start, first] : meetings) {
            auto at = start;
            for (Meeting* meeting = &first; meeting->isChanged && meeting->contours == 1 && !meeting->isAshore;) {
                const auto next =
                    std::ranges::find_if(meeting->undrawn, [&](std::size_t id) { return !fates[id].isChanged; });
                if (next == meeting->undrawn.end()) {
                    break;
                }
                fates[*next].isChanged = true;
                ++meeting->contours;
                const Polyline& line = pieces[*next].points;
                at = positionKey(positionKey(line.front()) == at ? line.back() : line.front());
                meeting = &meetings.at(at);
                meeting->isChanged = true;
                ++meeting->contours;
            }
        }
        for (ContourFate& fate : fates) {
            fate.levelMetres = fate.isChanged ? fate.levelMetres : std::nullopt;
        }
        return fates;
    }

    bool isApproximate(const Overlay::Piece& piece) const
    {
        return piece.edges.empty() && lies(piece.left, Approximate);
    }

    void markApproximate(std::span<const ContourFate> contours)
    {
        for (std::size_t id = 0; id < contours.size(); ++id) {
            if (contours[id].levelMetres && isApproximate(m_overlay.pieces()[id])) {
                m_editor.cell().spatials.at(m_overlay.linkOf(id, {}).target).attributes.set("QUAPOS", "4");
            }
        }
    }

    /// An area may span levels for which the old chart has no contour there. A part of one that lies wholly in the
    /// survey does have that contour around it.
    void narrowRanges()
    {
        const Shape replaced(m_ground.replaced);
        for (const std::size_t place :
             m_editor.featuresIn(m_ground.bounds(), Primitive::Area, {ClassRole::DepthArea})) {
            CellFeature& area = m_editor.cell().features[place];
            const std::size_t band = m_ground.bandOf(area.attributes.number("DRVAL1").value_or(-infinity));
            if (band < m_deepest && area.attributes.number("DRVAL2") > m_ground.levels[band].metres &&
                replaced.covers(Shape(m_editor.polygonsInMetres(area)).madeValid())) {
                area.attributes.setNumber("DRVAL2", m_ground.levels[band].metres);
            }
        }
    }

    /// @param sign Negative for shoaler, positive for deeper.
    Polygons groundThatMoved(int sign) const
    {
        const auto hasMoved = [&](const Overlay::Layers& layers) {
            const Bands bands = bandsIn(layers);
            return bands.before && bands.after && (sign < 0 ? bands.after < bands.before : bands.after > bands.before);
        };
        std::vector<Polyline> outline;
        for (const Overlay::Piece& piece : m_overlay.pieces()) {
            if (hasMoved(piece.left) != hasMoved(piece.right)) {
                Polyline& line = outline.emplace_back(piece.points);
                if (hasMoved(piece.right)) {
                    std::ranges::reverse(line);
                }
            }
        }
        Polygons polygons;
        for (TracedArea& area : traceAreas(outline)) {
            polygons.push_back(m_editor.inMetres(std::move(area.polygon)));
        }
        return polygons;
    }

    CellEditor& m_editor;
    const NewGround& m_ground;
    Overlay m_overlay;
    Overlay::Layer m_firstShape;
    std::size_t m_deepest;
    std::vector<Old> m_old;
};

} // namespace

ChangedGround spliceDepths(CellEditor& editor, const NewGround& ground, const Progress& progress)
{
    progress.report(Text::tr("Rebuilding depth areas"));
    return ground.bounds().isEmpty() ? ChangedGround{} : DepthSplicer(editor, ground).run(progress);
}

} // namespace leadline
