#pragma once

#include "core/io/Arrays.h"
#include "core/io/SourceFacts.h"

namespace leadline {

/// A variable of numbers in a netCDF file, with what the CF conventions make of its attributes.
class NetCdfVariable {
public:
    explicit NetCdfVariable(std::shared_ptr<GDALMDArray> array) : m_array(std::move(array)) {}

    const GDALMDArray& array() const { return *m_array; }
    /// With its groups, if it is not in the root.
    QString name() const;
    QString text(const char* attribute) const;
    QString unit() const;
    QStringList dimensions() const;

    /// Which axis it is the coordinate of, by its attributes or else its name. Z for what could be depths.
    FieldMeaning meaning() const;
    /// All that it says of the sign, the unit and the datum of its values.
    void stateValues(SourceFacts& facts) const;

    /// Unpacked, with NaN for what is missing or out of the valid range.
    std::vector<double> read(std::span<const GUInt64> start, std::span<const std::size_t> count) const;
    std::vector<double> readAll() const;

private:
    std::shared_ptr<GDALMDArray> m_array;
};

/// Those of all groups.
std::vector<NetCdfVariable> variablesOf(const GDALGroup& root);

} // namespace leadline
