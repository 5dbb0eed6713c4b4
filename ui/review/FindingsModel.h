#pragma once

#include "core/checks/FindingDepths.h"
#include "core/project/Compilation.h"
#include "ui/document/ViewState.h"

#include <QAbstractTableModel>

namespace leadline {

struct FindingsFilter {
    enum class Status : std::uint8_t { Any, New, Inherited, Open, Accepted };

    Severity leastSeverity = Severity::Notice;
    Status status = Status::Any;
    /// One of a finding's places must lie in it.
    Box within = Box::everything();
    bool onlyOnSurvey = false;
    /// Must be part of the kind, the message or the note.
    QString text = {};
    friend bool operator==(const FindingsFilter&, const FindingsFilter&) = default;
};

/// A compilation's findings as rows, sorted and filtered by their numbers. Text is made only for the rows in sight.
class FindingsModel : public QAbstractTableModel {
    Q_OBJECT

public:
    enum Column : std::uint8_t { Gravity, Kind, Depth, ShoalerBy, Position, Origin, Accepted, Message, Count };

    explicit FindingsModel(const ViewState& view, QObject* parent = nullptr);

    /// @returns Whether the findings differ from the last.
    bool list(const Compilation& compilation);
    const Compilation& listed() const { return m_listed; }
    void setFilter(const FindingsFilter& filter);
    const Finding& findingAt(int row) const { return m_listed.findings[m_rows.at(row)]; }
    /// The row of the same finding, accepted or not; -1 if it has none.
    int rowOf(const Finding& finding) const;

    int rowCount(const QModelIndex& parent = {}) const override;
    int columnCount(const QModelIndex& parent = {}) const override;
    QVariant data(const QModelIndex& index, int role = Qt::DisplayRole) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    void sort(int column, Qt::SortOrder order = Qt::AscendingOrder) override;

private:
    bool passes(const Finding& finding) const;
    /// Nothing goes last, whichever way the column is sorted.
    std::optional<double> sortKeyOf(std::size_t finding) const;
    QString textOf(std::size_t finding, int column) const;
    void arrange();

    const ViewState& m_view;
    Compilation m_listed;
    std::vector<FindingDepths> m_depths;
    std::vector<std::size_t> m_rows;
    FindingsFilter m_filter;
    int m_sortColumn = Gravity;
    Qt::SortOrder m_order = Qt::AscendingOrder;
};

} // namespace leadline
