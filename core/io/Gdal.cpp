#include "core/io/Gdal.h"

#include "core/base/Text.h"

#include <cpl_http.h>
#include <ogr_srs_api.h>

#include <mutex>

namespace leadline {

void prepareGdal()
{
    static std::once_flag once;
    std::call_once(once, [] {
        CPLSetErrorHandler(CPLQuietErrorHandler);
        CPLSetConfigOption("CPL_VSIL_CURL_ALLOWED_FILENAME", "none");
        CPLSetConfigOption("GDAL_DRIVER_PATH", "disable");
        CPLSetConfigOption("GDAL_PYTHON_DRIVER_PATH", "disable");
        CPLSetConfigOption("AAIGRID_DATATYPE", "Float64");
        // Otherwise the vertical keys of a GeoTIFF 1.0 are passed over.
        CPLSetConfigOption("GTIFF_REPORT_COMPD_CS", "YES");
        OSRSetPROJEnableNetwork(0);
        // A GeoJSON file can name its CRS by an address.
        CPLHTTPSetFetchCallback(
            [](const char*, CSLConstList, GDALProgressFunc, void*, CPLHTTPFetchWriteFunc, void*, void*) {
                auto* refusal = static_cast<CPLHTTPResult*>(CPLCalloc(1, sizeof(CPLHTTPResult)));
                refusal->nStatus = 1;
                refusal->pszErrBuf = CPLStrdup("Leadline does not use the network");
                return refusal;
            },
            nullptr);
        // By default the cache would take a twentieth of the machine's memory for cells that are read once.
        GDALSetCacheMax64(128 << 20);
        CPLSetConfigOption("OGR_XLSX_HEADERS", "DISABLE");
        CPLSetConfigOption("OGR_XLSX_FIELD_TYPES", "STRING");
        GDALAllRegister();
        const QStringList wanted{"GTiff",        "BAG",  "HDF5",    "netCDF", "AAIGrid",        "AIG",
                                 "EHdr",         "ENVI", "HFA",     "GSAG",   "GSBG",           "GS7BG",
                                 "SAGA",         "RST",  "USGSDEM", "GPKG",   "ESRI Shapefile", "GeoJSON",
                                 "S57",          "MEM",  "XLSX",    "DXF",    "FlatGeobuf",     "KML",
                                 "MapInfo File", "PNG",  "JPEG",    "BSB",    "JP2OpenJPEG"};
        GDALDriverManager& drivers = *GetGDALDriverManager();
        for (int i = drivers.GetDriverCount() - 1; i >= 0; --i) {
            if (GDALDriver* driver = drivers.GetDriver(i); !wanted.contains(driver->GetDescription())) {
                drivers.DeregisterDriver(driver);
                GDALDestroyDriver(driver);
            }
        }
    });
    CPLErrorReset();
}

QString lastGdalError()
{
    return QString::fromUtf8(CPLGetLastErrorMsg()).simplified();
}

GdalWarnings::GdalWarnings()
{
    prepareGdal();
    CPLPushErrorHandlerEx(
        [](CPLErr severity, CPLErrorNum, const char* message) {
            constexpr qsizetype mostNotes = 5;
            auto& notes = *static_cast<QStringList*>(CPLGetErrorHandlerUserData());
            if (severity == CE_Warning && notes.size() < mostNotes) {
                notes << Text::tr("GDAL warns: %1").arg(QString::fromUtf8(message).simplified().left(400));
                notes.removeDuplicates();
            }
        },
        &m_notes);
}

GdalWarnings::~GdalWarnings()
{
    CPLPopErrorHandler();
}

} // namespace leadline
