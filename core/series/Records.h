#pragma once

#include "core/chart/Finding.h"
#include "core/series/Folder.h"
#include "core/series/Piece.h"

namespace leadline::series {

struct CellFinding {
    FindingKind kind = FindingKind::UnsafeSoundings;
    Severity severity = Severity::Hard;
    Point degrees;
    QString message;
};

/// How one of the two stages of a cell went: compiling it, or joining and writing it.
struct Record {
    enum class Outcome : std::uint8_t {
        /// A job began it, and is still at work or was killed.
        Started,
        Failed,
        /// There is no water to chart.
        Empty,
        /// It has hard findings, and was not written.
        Refused,
        Made,
    };

    /// Of all that it was made from. Empty if there is no record.
    QString key = {};
    Outcome outcome = Outcome::Started;
    /// Why it was not made.
    QString message = {};
    std::vector<CellFinding> findings = {};
    QStringList notes = {};
    /// Of the second stage: names what the cell took over from its neighbours, and its file.
    QString agreementKey = {};
    QString fileDigest = {};
    /// Of the first: the frame that it was compiled in.
    Reference reference = {};
};

enum class Stage : std::uint8_t { Compiling, Joining };

/// What the jobs of a series leave for each other. Each file is written whole or not at all.
class Records {
public:
    explicit Records(Folder folder) : m_folder(std::move(folder)) {}

    Record read(const QString& cell, Stage stage) const;
    void write(const QString& cell, Stage stage, const Record& record) const;
    void forget(const QString& cell, Stage stage) const;

    void write(const QString& cell, const Piece& piece, const Rim& rim) const;
    bool hasPiece(const QString& cell) const;
    /// These two throw InputError if the file is damaged, and remove it, so that the next run makes it again.
    Piece pieceOf(const QString& cell) const;
    Rim rimOf(const QString& cell) const;

private:
    QString pathOf(const QString& cell, Stage stage) const;

    Folder m_folder;
};

/// For a digest.
QByteArray bytesOf(const Agreement& agreement);

} // namespace leadline::series
