#pragma once

#include <QTest>

namespace leadline::test {

/// CTest shows a suite that ends with this status as skipped. A QSKIP would show as passed.
inline constexpr int skippedStatus = 77;

template <typename Suite>
int runOnRealData(int argc, char** argv)
{
    if (qEnvironmentVariableIsEmpty("LEADLINE_TEST_DATA")) {
        qInfo("Skipped: LEADLINE_TEST_DATA does not name a folder of real surveys.");
        return skippedStatus;
    }
    const QCoreApplication application(argc, argv);
    Suite suite;
    return QTest::qExec(&suite, argc, argv);
}

} // namespace leadline::test

/// The main() of a suite that reads real surveys and charts.
#define LEADLINE_REAL_DATA_MAIN(Suite)                                                                                 \
    int main(int argc, char** argv)                                                                                    \
    {                                                                                                                  \
        return leadline::test::runOnRealData<Suite>(argc, argv);                                                       \
    }
