#pragma once

#include <QByteArray>
#include <array>
#include <string_view>

namespace leadline::test {

/// One of Leadline's own parsers, for fuzzing. It must return on any input, or throw InputError.
struct ParserUnderTest {
    std::string_view name;
    void (*parse)(const QByteArray& bytes);
};

/// Text, LAS, project, profile and cell.
extern const std::array<ParserUnderTest, 5> parsersUnderTest;

} // namespace leadline::test
