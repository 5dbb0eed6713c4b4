#include "core/project/PartStore.h"

#include <QFile>
#include <QFileInfo>

#include <sqlite3.h>
#include <zlib.h>

#include <stdexcept>

namespace leadline {
namespace {

constexpr int applicationId = 0x4c45'4144; // "LEAD"

using SqlStatement = std::unique_ptr<sqlite3_stmt, int (*)(sqlite3_stmt*)>;

void require(sqlite3* database, bool done)
{
    if (!done) {
        throw std::runtime_error(sqlite3_errmsg(database));
    }
}

SqlStatement prepare(sqlite3* database, const char* sql)
{
    sqlite3_stmt* statement = nullptr;
    require(database, sqlite3_prepare_v2(database, sql, -1, &statement, nullptr) == SQLITE_OK);
    return {statement, sqlite3_finalize};
}

sqlite3_int64 checksumOf(const void* bytes, std::size_t size)
{
    return static_cast<sqlite3_int64>(crc32_z(0, static_cast<const Bytef*>(bytes), size));
}

} // namespace

PartStore::PartStore(const QString& path, int flags)
{
    sqlite3* database = nullptr;
    const int status =
        sqlite3_open_v2(QFile::encodeName(QFileInfo(path).absoluteFilePath()).constData(), &database, flags, nullptr);
    m_database.reset(database, sqlite3_close);
    require(database, status == SQLITE_OK);
    // A file from elsewhere must not run queries of its own.
    sqlite3_db_config(database, SQLITE_DBCONFIG_ENABLE_VIEW, 0, nullptr);
    sqlite3_db_config(database, SQLITE_DBCONFIG_TRUSTED_SCHEMA, 0, nullptr);
}

PartStore PartStore::create(const QString& path, int formatVersion)
{
    PartStore store(path, SQLITE_OPEN_READWRITE | SQLITE_OPEN_CREATE);
    // The file is new and is moved into place only when whole, so it needs no journal.
    store.execute("PRAGMA journal_mode = OFF; PRAGMA synchronous = OFF; PRAGMA application_id = " +
                  std::to_string(applicationId) + "; PRAGMA user_version = " + std::to_string(formatVersion) +
                  "; BEGIN; CREATE TABLE parts (name TEXT PRIMARY KEY, crc32 INTEGER NOT NULL, data BLOB)");
    return store;
}

PartStore PartStore::open(const QString& path)
{
    return {path, SQLITE_OPEN_READONLY};
}

int PartStore::formatVersion() const
{
    return integer("PRAGMA application_id") == applicationId ? integer("PRAGMA user_version") : 0;
}

void PartStore::write(const std::string& name, std::span<const std::byte> bytes)
{
    const SqlStatement insert = prepare(m_database.get(), "INSERT INTO parts VALUES (?, ?, ?)");
    sqlite3_bind_text(insert.get(), 1, name.c_str(), -1, nullptr);
    sqlite3_bind_int64(insert.get(), 2, checksumOf(bytes.data(), bytes.size()));
    require(m_database.get(), sqlite3_bind_blob64(insert.get(), 3, bytes.data(), bytes.size(), nullptr) == SQLITE_OK &&
                                  sqlite3_step(insert.get()) == SQLITE_DONE);
}

void PartStore::commit()
{
    execute("COMMIT");
}

QByteArray PartStore::read(const std::string& name) const
{
    const SqlStatement select = prepare(m_database.get(), "SELECT crc32, data FROM parts WHERE name = ?");
    sqlite3_bind_text(select.get(), 1, name.c_str(), -1, nullptr);
    const int status = sqlite3_step(select.get());
    if (status == SQLITE_DONE) {
        throw std::runtime_error("no part " + name);
    }
    require(m_database.get(), status == SQLITE_ROW);
    const void* data = sqlite3_column_blob(select.get(), 1);
    QByteArray bytes(static_cast<const char*>(data), sqlite3_column_bytes(select.get(), 1));
    if (checksumOf(bytes.constData(), bytes.size()) != sqlite3_column_int64(select.get(), 0)) {
        throw std::runtime_error("wrong checksum of part " + name);
    }
    return bytes;
}

void PartStore::execute(const std::string& sql) const
{
    require(m_database.get(), sqlite3_exec(m_database.get(), sql.c_str(), nullptr, nullptr, nullptr) == SQLITE_OK);
}

int PartStore::integer(const char* sql) const
{
    const SqlStatement query = prepare(m_database.get(), sql);
    require(m_database.get(), sqlite3_step(query.get()) == SQLITE_ROW);
    return sqlite3_column_int(query.get(), 0);
}

} // namespace leadline
