#pragma once

#include "core/project/Project.h"

#include <QCryptographicHash>

namespace leadline::series {

/// Names what something was made from, so that a later run can tell whether it must be made again.
class Digest {
public:
    Digest& add(const QByteArray& bytes);
    Digest& add(const QString& text) { return add(text.toUtf8()); }
    Digest& add(double number) { return add(QByteArray::number(number, 'g', 17)); }
    Digest& addFlag(bool isSet) { return add(isSet ? 1.0 : 0.0); }
    Digest& add(Point point) { return add(point.x).add(point.y); }
    Digest& add(Project project);
    Digest& add(const ImportOptions& options);
    /// The size and times of a file and those read with it.
    Digest& addStampOf(const QString& path);
    QString result() const { return m_hash.result().toHex().left(32); }

private:
    QCryptographicHash m_hash{QCryptographicHash::Sha256};
};

} // namespace leadline::series
