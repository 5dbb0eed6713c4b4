#include "ui/review/FindingsModel.h"

#include "core/base/LocalNumber.h"
#include "core/project/ShownChart.h"

#include <QIcon>
#include <QTextDocument>

namespace leadline {

FindingsModel::FindingsModel(const ViewState& view, QObject* parent) : QAbstractTableModel(parent), m_view(view)
{
    connect(&view, &ViewState::notationChanged, this, [this] {
        if (!m_rows.empty()) {
            Q_EMIT dataChanged(index(0, Position), index(rowCount() - 1, Position));
        }
    });
}

bool FindingsModel::list(const Compilation& compilation)
{
    const bool isSame = m_listed.findings == compilation.findings && m_listed.draft.survey == compilation.draft.survey;
    if (isSame) {
        m_listed = compilation;
        return false;
    }
    beginResetModel();
    m_listed = compilation;
    m_depths = depthsOf(m_listed.findings, {m_listed.violations, m_listed.draft.survey.get(), shownFigures(m_listed),
                                            shownDangers(m_listed)});
    arrange();
    endResetModel();
    return true;
}

void FindingsModel::setFilter(const FindingsFilter& filter)
{
    if (std::exchange(m_filter, filter) != filter) {
        sort(m_sortColumn, m_order);
    }
}

void FindingsModel::sort(int column, Qt::SortOrder order)
{
    beginResetModel();
    m_sortColumn = column;
    m_order = order;
    arrange();
    endResetModel();
}

bool FindingsModel::passes(const Finding& finding) const
{
    const bool isAccepted = finding.acceptedNote.has_value();
    const std::array hasStatus{true, !finding.isInherited, finding.isInherited, !isAccepted, isAccepted};
    const auto isInPlace = [&](Point place) {
        if (!m_filter.within.contains(place)) {
            return false;
        }
        if (!m_filter.onlyOnSurvey) {
            return true;
        }
        const std::shared_ptr<const Survey> survey = m_listed.draft.measured();
        return survey && (survey->coverage.outline.encloses(place) ||
                          survey->soundings.shoalestNear(place, survey->coverage.spacingMetres));
    };
    const auto hasText = [&](const QString& text) { return text.contains(m_filter.text, Qt::CaseInsensitive); };
    return finding.severity() <= m_filter.leastSeverity && hasStatus[static_cast<std::size_t>(m_filter.status)] &&
           (hasText(finding.message) || hasText(finding.acceptedNote.value_or(QString())) ||
            hasText(nameOf(finding.kind))) &&
           std::ranges::any_of(finding.places, isInPlace);
}

std::optional<double> FindingsModel::sortKeyOf(std::size_t finding) const
{
    switch (m_sortColumn) {
    case Depth:
        return m_depths[finding].leastMetres;
    case ShoalerBy:
        return m_depths[finding].shoalerByMetres;
    case Position:
        return -m_listed.findings[finding].places.front().y;
    case Origin:
        return m_listed.findings[finding].isInherited ? 1 : 0;
    case Accepted:
        return m_listed.findings[finding].acceptedNote ? 1 : 0;
    default:
        // They come worst first.
        return static_cast<double>(finding);
    }
}

void FindingsModel::arrange()
{
    const bool isByText = m_sortColumn == Kind || m_sortColumn == Message;
    std::vector<std::pair<std::optional<double>, QString>> keys(m_listed.findings.size());
    m_rows.clear();
    for (std::size_t finding = 0; finding < keys.size(); ++finding) {
        if (passes(m_listed.findings[finding])) {
            m_rows.push_back(finding);
            keys[finding] = {isByText ? 0 : sortKeyOf(finding), isByText ? textOf(finding, m_sortColumn) : QString()};
        }
    }
    std::ranges::stable_sort(m_rows, [&](std::size_t a, std::size_t b) {
        if (!keys[a].first || !keys[b].first) {
            return keys[a].first.has_value();
        }
        return m_order == Qt::AscendingOrder ? keys[a] < keys[b] : keys[b] < keys[a];
    });
}

int FindingsModel::rowOf(const Finding& finding) const
{
    const auto row = std::ranges::find_if(m_rows, [&](std::size_t index) {
        const Finding& other = m_listed.findings[index];
        return other.kind == finding.kind && other.places == finding.places && other.message == finding.message;
    });
    return row == m_rows.end() ? -1 : static_cast<int>(row - m_rows.begin());
}

int FindingsModel::rowCount(const QModelIndex& parent) const
{
    return parent.isValid() ? 0 : static_cast<int>(m_rows.size());
}

int FindingsModel::columnCount(const QModelIndex& parent) const
{
    return parent.isValid() ? 0 : Count;
}

QString FindingsModel::textOf(std::size_t finding, int column) const
{
    const Finding& shown = m_listed.findings[finding];
    const auto metres = [](std::optional<double> value) { return value ? localNumber(*value) : QString(); };
    switch (column) {
    case Gravity:
        return nameOf(shown.severity());
    case Kind:
        return nameOf(shown.kind);
    case Depth:
        return metres(m_depths[finding].leastMetres);
    case ShoalerBy:
        return metres(m_depths[finding].shoalerByMetres);
    case Position:
        return m_view.textOf(shown.places.front());
    case Origin:
        return shown.isInherited ? tr("Inherited") : tr("New");
    case Accepted:
        return shown.acceptedNote ? "✓ " + *shown.acceptedNote : QString();
    default:
        return shown.message;
    }
}

QVariant FindingsModel::data(const QModelIndex& index, int role) const
{
    const std::size_t finding = m_rows.at(index.row());
    if (role == Qt::DisplayRole) {
        return textOf(finding, index.column());
    }
    if (role == Qt::ToolTipRole) {
        // A tool tip would read a note as markup.
        return Qt::convertFromPlainText(textOf(finding, index.column() == Accepted ? Accepted : Message),
                                        Qt::WhiteSpaceNormal);
    }
    if (role == Qt::DecorationRole && index.column() == Gravity) {
        return QIcon(QString(":/icons/%1.svg").arg(keyOf(m_listed.findings[finding].severity())));
    }
    if (role == Qt::TextAlignmentRole && (index.column() == Depth || index.column() == ShoalerBy)) {
        return QVariant::fromValue(Qt::AlignRight | Qt::AlignVCenter);
    }
    return {};
}

QVariant FindingsModel::headerData(int section, Qt::Orientation orientation, int role) const
{
    if (orientation != Qt::Horizontal || role != Qt::DisplayRole) {
        return {};
    }
    return QStringList{tr("Severity"), tr("Kind"),   tr("Depth, m"), tr("Shoaler by"),
                       tr("Position"), tr("Origin"), tr("Accepted"), tr("Description")}
        .value(section);
}

} // namespace leadline
