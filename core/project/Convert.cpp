#include "core/project/Convert.h"

#include "core/base/Text.h"
#include "core/cell/CellFile.h"
#include "core/cell/S101File.h"
#include "core/exchange/CellExport.h"
#include "core/io/StagedOutput.h"
#include "core/project/Sources.h"

namespace leadline {

ChartConverter::ChartConverter(SurveyFile file, const Progress& progress) : m_file(std::move(file))
{
    if (isCellFile(m_file.path) || m_file.path.endsWith(".000")) {
        m_cell = readCellFile(m_file.path, progress);
    }
}

QStringList ChartConverter::writeTo(const QString& path, const SheetWriter& writeSheet, const Progress& progress)
{
    requireNotASource(path, std::span(&m_file, 1));
    if (m_cell && isFromS101(m_cell->cell) && isS101Name(path)) {
        return copyS101Cell(m_file.path, path);
    }
    if (m_cell && holdsWholeCell(path)) {
        QStringList notes = exportCell(m_cell->cell, path, progress);
        if (!m_cell->attributesLeftOut.isEmpty()) {
            notes << Text::tr("S-57 has no place for these attributes, which were left out: %1.")
                         .arg(m_cell->attributesLeftOut.join(", "));
        }
        return notes;
    }
    if (!m_shown) {
        const SurveySources sources = withChartsMarked({{m_file}});
        const ReadSources read = readSources(sources, progress);
        if (!read.existing) {
            throw InputError(Text::tr("%1 is not a chart. To make one from a survey, use compile.").arg(m_file.path));
        }
        Draft draft = startDraft(sources, read, {}, progress);
        if (m_adjust) {
            draft.project.settings = m_adjust(draft.project.settings);
        }
        m_shown = compile(draft, nullptr, progress);
    }
    return exportTo(*m_shown, path, {true, writeSheet}, progress);
}

} // namespace leadline
