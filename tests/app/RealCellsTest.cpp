#include "tests/support/Cli.h"
#include "tests/support/GdalFeatures.h"
#include "tests/support/RealData.h"
#include "tests/support/Seabeds.h"

#include <QDirIterator>

using namespace leadline;
using namespace leadline::test;

class RealCellsTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void aConvertedCellReadsInGdalAsTheOriginalDoes_data()
    {
        QTest::addColumn<QString>("path");
        for (QDirIterator cells(qEnvironmentVariable("LEADLINE_TEST_DATA"), {"[A-Z]*.000"}, QDir::Files,
                                QDirIterator::Subdirectories);
             cells.hasNext();) {
            const QFileInfo cell = cells.nextFileInfo();
            QTest::newRow(qPrintable(cell.fileName())) << cell.filePath();
        }
    }

    void aConvertedCellReadsInGdalAsTheOriginalDoes()
    {
        QFETCH(const QString, path);
        const Scratch scratch;
        const QString name = QFileInfo(path).fileName();
        const CliRun run = runCli(scratch.path(), {"convert", path, "-o", name, "--json"});
        QVERIFY2(run.status == 0, qPrintable(run.errors));
        const auto original = featuresByGdal(path);
        const auto converted = featuresByGdal(scratch.filePath(name));
        QCOMPARE(converted.size(), original.size());
        QVERIFY(original.size() > 100);
        for (const auto& [id, feature] : original) {
            QCOMPARE(converted.at(id), feature);
        }
    }
};

LEADLINE_REAL_DATA_MAIN(RealCellsTest)
#include "RealCellsTest.moc"
