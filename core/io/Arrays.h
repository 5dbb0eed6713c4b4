#pragma once

#include "core/base/Errors.h"

#include <QStringList>

#include <gdal_priv.h>

#include <optional>
#include <span>

namespace leadline {

// Help with GDAL's multidimensional interface, by which HDF5 and netCDF files are read as they are laid out.

/// The root group of a file, if the driver takes it.
std::shared_ptr<GDALGroup> openArrays(const QString& path, const char* driver);

InputError damagedGrid();

/// Empty if there is no such attribute.
QString textOf(const GDALIHasAttribute& owner, const char* attribute);
std::vector<double> numbersOf(const GDALIHasAttribute& owner, const char* attribute);
/// Also from text.
std::optional<double> numberOf(const GDALIHasAttribute& owner, const char* attribute);

std::vector<std::size_t> shapeOf(const GDALMDArray& array);

/// Part of an array, with the last dimension running fastest.
class ArrayBlock {
public:
    /// @throws InputError if it cannot be read.
    ArrayBlock(const GDALMDArray& array, std::span<const GUInt64> start, std::span<const std::size_t> count);
    /// All of it.
    explicit ArrayBlock(const GDALMDArray& array);
    ~ArrayBlock();
    ArrayBlock(const ArrayBlock&) = delete;
    ArrayBlock& operator=(const ArrayBlock&) = delete;

    /// Of an array of numbers, or of one member of an array of records. Empty if there is no such member.
    std::vector<double> numbers(std::string_view member = {}) const;
    QStringList texts(std::string_view member) const;

private:
    const GDALEDTComponent* memberCalled(std::string_view name) const;

    GDALExtendedDataType m_type;
    std::size_t m_count = 1;
    std::vector<std::byte> m_bytes;
};

} // namespace leadline
