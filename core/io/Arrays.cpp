#include "core/io/Arrays.h"

#include "core/base/Text.h"
#include "core/io/Gdal.h"

#include <QFile>

#include <algorithm>
#include <array>
#include <cstring>

namespace leadline {

std::shared_ptr<GDALGroup> openArrays(const QString& path, const char* driver)
{
    prepareGdal();
    const std::array<const char*, 2> drivers{driver, nullptr};
    const GDALDatasetUniquePtr dataset(
        GDALDataset::Open(QFile::encodeName(path).constData(), GDAL_OF_MULTIDIM_RASTER, drivers.data()));
    return dataset ? dataset->GetRootGroup() : nullptr;
}

InputError damagedGrid()
{
    return InputError(Text::tr("The grid is truncated or damaged: %1").arg(lastGdalError()).trimmed());
}

QString textOf(const GDALIHasAttribute& owner, const char* attribute)
{
    const auto found = owner.GetAttribute(attribute);
    return found && found->GetTotalElementsCount() > 0 ? QString(found->ReadAsString()).trimmed() : QString();
}

std::vector<double> numbersOf(const GDALIHasAttribute& owner, const char* attribute)
{
    const auto found = owner.GetAttribute(attribute);
    if (found && found->GetDataType().GetClass() == GEDTC_NUMERIC) {
        return found->ReadAsDoubleArray();
    }
    bool isNumber = false;
    const double value = textOf(owner, attribute).toDouble(&isNumber);
    return isNumber ? std::vector{value} : std::vector<double>{};
}

std::optional<double> numberOf(const GDALIHasAttribute& owner, const char* attribute)
{
    const std::vector<double> numbers = numbersOf(owner, attribute);
    return numbers.empty() ? std::nullopt : std::optional(numbers.front());
}

std::vector<std::size_t> shapeOf(const GDALMDArray& array)
{
    std::vector<std::size_t> shape;
    for (const auto& dimension : array.GetDimensions()) {
        shape.push_back(dimension->GetSize());
    }
    return shape;
}

ArrayBlock::ArrayBlock(const GDALMDArray& array, std::span<const GUInt64> start, std::span<const std::size_t> count)
    : m_type(array.GetDataType())
{
    constexpr double mostBytes = 2e9;
    auto bytes = static_cast<double>(m_type.GetSize());
    for (const std::size_t size : count) {
        m_count *= size;
        bytes *= static_cast<double>(size);
    }
    if (bytes > mostBytes || count.size() != array.GetDimensionCount()) {
        throw damagedGrid();
    }
    // Whole records are read: GDAL's view of one member is thirty times slower.
    m_bytes.resize(m_count * m_type.GetSize());
    if (m_count > 0 && !array.Read(start.data(), count.data(), nullptr, nullptr, m_type, m_bytes.data())) {
        throw damagedGrid();
    }
}

ArrayBlock::ArrayBlock(const GDALMDArray& array)
    : ArrayBlock(array, std::vector<GUInt64>(array.GetDimensionCount()), shapeOf(array))
{
}

ArrayBlock::~ArrayBlock()
{
    if (m_type.NeedsFreeDynamicMemory()) {
        for (std::size_t i = 0; i < m_count; ++i) {
            m_type.FreeDynamicMemory(&m_bytes[i * m_type.GetSize()]);
        }
    }
}

const GDALEDTComponent* ArrayBlock::memberCalled(std::string_view name) const
{
    const auto& members = m_type.GetComponents();
    const auto found = std::ranges::find_if(members, [&](const auto& member) { return member->GetName() == name; });
    return found != members.end() ? found->get() : nullptr;
}

std::vector<double> ArrayBlock::numbers(std::string_view member) const
{
    const GDALEDTComponent* part = memberCalled(member);
    const GDALExtendedDataType& type = part != nullptr ? part->GetType() : m_type;
    if (type.GetClass() != GEDTC_NUMERIC || m_count == 0 || (part == nullptr && !member.empty())) {
        return {};
    }
    std::vector<double> values(m_count);
    GDALCopyWords64(&m_bytes[part != nullptr ? part->GetOffset() : 0], type.GetNumericDataType(),
                    static_cast<int>(m_type.GetSize()), values.data(), GDT_Float64, sizeof(double),
                    static_cast<GPtrDiff_t>(m_count));
    return values;
}

QStringList ArrayBlock::texts(std::string_view member) const
{
    const GDALEDTComponent* part = memberCalled(member);
    QStringList all;
    for (std::size_t i = 0; part != nullptr && part->GetType().GetClass() == GEDTC_STRING && i < m_count; ++i) {
        const char* text = nullptr;
        std::memcpy(&text, &m_bytes[i * m_type.GetSize() + part->GetOffset()], sizeof text);
        all << QString(text).trimmed();
    }
    return all;
}

} // namespace leadline
