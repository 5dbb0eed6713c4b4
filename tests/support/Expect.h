#pragma once

#include <QTest>

// Checks that show the offending value when they fail.

#define EXPECT_NEAR(actual, expected, tolerance)                                                                       \
    do {                                                                                                               \
        const double actualValue = (actual);                                                                           \
        QVERIFY2(std::abs(actualValue - (expected)) <= (tolerance),                                                    \
                 qPrintable(QString(#actual " is %1").arg(actualValue, 0, 'g', 12)));                                  \
    } while (false)

#define EXPECT_TEXT(text, part)                                                                                        \
    do {                                                                                                               \
        const QString actualText = (text); /* NOLINT(performance-unnecessary-copy-initialization) */                   \
        QVERIFY2(actualText.contains(part), qPrintable(actualText));                                                   \
    } while (false)
