#include "core/base/Errors.h"
#include "tests/support/Parsers.h"

#include <algorithm>

/// Runs the parser that LEADLINE_PARSER names.
extern "C" int LLVMFuzzerTestOneInput(const char* data, std::size_t size)
{
    using namespace leadline::test;
    static const auto* const parser =
        std::ranges::find(parsersUnderTest, qgetenv("LEADLINE_PARSER").toStdString(), &ParserUnderTest::name);
    if (parser == parsersUnderTest.end()) {
        qFatal("Set LEADLINE_PARSER to text, las, project, profile or cell.");
    }
    try {
        parser->parse(QByteArray(data, static_cast<qsizetype>(size)));
    } catch (const leadline::InputError&) {
        // A refusal is a right answer.
    }
    return 0;
}
