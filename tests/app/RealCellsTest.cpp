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

    void anUpdateIsSafeAndTouchesNothingElse_data()
    {
        QTest::addColumn<QString>("cell");
        QTest::addColumn<QString>("survey");
        QTest::newRow("Miami") << "AA4FL2AI.000"
                               << "102US005MIABB252247.h5";
        QTest::newRow("Portsmouth") << "US5NH02M.000"
                                    << "portsmouth_sandwaves_50cm.tif";
    }

    void anUpdateIsSafeAndTouchesNothingElse()
    {
        QFETCH(const QString, cell);
        QFETCH(const QString, survey);
        const QDir data(qEnvironmentVariable("LEADLINE_TEST_DATA"));
        const Scratch scratch;
        const QString original = data.absoluteFilePath("enc/" + cell);
        const CliRun run = runCli(scratch.path(), {"update", original, "--survey",
                                                   data.absoluteFilePath("surveys/" + survey), "-o", cell, "--json"});
        QVERIFY2(run.status == 0, qPrintable(run.errors));
        QCOMPARE(run.json()["unsafe"].toInt(-1), 0);

        const auto before = featuresByGdal(original);
        const auto after = featuresByGdal(scratch.filePath(cell));
        std::size_t changed = 0;
        for (const auto& [id, feature] : before) {
            const auto found = after.find(id);
            changed += found == after.end() || found->second != feature ? 1 : 0;
            QVERIFY2(found != after.end() ||
                         QStringList({"DEPARE", "DEPCNT", "SOUNDG", "M_QUAL", "UNSARE"}).contains(feature.left(6)),
                     qPrintable(feature.left(200)));
        }
        QVERIFY(changed > 0 && changed < before.size() / 20);
    }
};

LEADLINE_REAL_DATA_MAIN(RealCellsTest)
#include "RealCellsTest.moc"
