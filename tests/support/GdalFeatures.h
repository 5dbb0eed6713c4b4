#pragma once

#include "core/io/Gdal.h"

#include <QFile>

#include <ogrsf_frmts.h>

#include <map>

namespace leadline::test {

/// What GDAL reads in a cell with its updates: for each feature, by its LNAM, a line of its fields and geometry.
inline std::map<QString, QString> featuresByGdal(const QString& path)
{
    prepareGdal();
    const GDALDatasetUniquePtr file(GDALDataset::Open(QFile::encodeName(path).constData(), GDAL_OF_VECTOR));
    std::map<QString, QString> features;
    for (int i = 0; file && i < file->GetLayerCount(); ++i) {
        OGRLayer& layer = *file->GetLayer(i);
        if (layer.GetLayerDefn()->GetFieldIndex("LNAM") < 0) {
            continue;
        }
        for (const OGRFeatureUniquePtr& feature : layer) {
            QString& line = features[feature->GetFieldAsString("LNAM")];
            line += layer.GetName();
            for (int field = 0; field < feature->GetFieldCount(); ++field) {
                if (feature->IsFieldSetAndNotNull(field)) {
                    line += QString(" %1=%2").arg(feature->GetFieldDefnRef(field)->GetNameRef(),
                                                  feature->GetFieldAsString(field));
                }
            }
            if (const OGRGeometry* geometry = feature->GetGeometryRef()) {
                line += ' ' + QString::fromStdString(geometry->exportToWkt());
            }
        }
    }
    return features;
}

} // namespace leadline::test
