#include "core/cell/FeatureIds.h"

#include "core/cell/CellGeometry.h"

#include <QCryptographicHash>
#include <QDataStream>
#include <QtEndian>

namespace leadline {

namespace {

QByteArray fingerprintOf(const Cell& cell, const CellFeature& feature)
{
    // Sorted, because where a ring starts and where its edges are cut depend on its neighbours.
    std::vector<CellVertex> vertices;
    for (const SpatialLink& link : feature.links) {
        const std::vector<CellVertex> more = link.target.kind == SpatialKind::VectorEdge
                                                 ? verticesOf(cell, link)
                                                 : cell.spatials.at(link.target).vertices;
        vertices.insert(vertices.end(), more.begin(), more.end());
    }
    std::ranges::sort(vertices);
    vertices.erase(std::unique(vertices.begin(), vertices.end()), vertices.end());
    QByteArray bytes = cell.header.name.section('.', 0, 0).toUtf8();
    QDataStream out(&bytes, QDataStream::Append);
    out << static_cast<quint16>(feature.objectClass);
    for (const CellVertex vertex : vertices) {
        out << vertex.x << vertex.y;
    }
    return bytes;
}

} // namespace

FeatureIds::FeatureIds(const Cell& cell)
{
    for (const CellFeature& feature : cell.features) {
        m_taken.insert(feature.id);
        m_lastRecord = std::max(m_lastRecord, feature.record);
    }
}

CellFeature& FeatureIds::add(Cell& cell, CellFeature feature)
{
    QByteArray hash = fingerprintOf(cell, feature);
    do {
        hash = QCryptographicHash::hash(hash, QCryptographicHash::Sha1);
        // Other programs keep the number in a signed integer. Neither part may be 0, or all ones.
        feature.id = {cell.header.agency, 1 + qFromBigEndian<std::uint32_t>(hash.constData()) % 0x7FFF'FFFFU,
                      static_cast<std::uint16_t>(1 + qFromBigEndian<std::uint16_t>(hash.constData() + 4) % 0xFFFEU)};
    } while (!m_taken.insert(feature.id).second);
    feature.record = ++m_lastRecord;
    feature.version = 1;
    return cell.features.emplace_back(std::move(feature));
}

} // namespace leadline
