#pragma once

#include "WindowDriver.h"

#include "core/project/ProjectFile.h"

#include <QMessageBox>
#include <QPushButton>

#include <map>
#include <random>

namespace leadline::test {

/// A user who never waits: saves, opens, closes, exports, undoes and relinks while work runs. It keeps its own
/// account of what every file should hold, and throws when the window loses or misplaces work.
class HastyUser : public WindowDriver {
public:
    explicit HastyUser(unsigned seed) : WindowDriver({840, 480}), m_engine(seed)
    {
        for (const int west : {1000, 2000, 3000}) {
            const PointCloud seabed =
                gridOf(16, 16, 20, [](Point p) { return 4 + p.x / 30 + p.y / 90; }, {1.0 * west, 0});
            const QString survey = m_scratch.writeXyz(QString("%1.xyz").arg(west), seabed);
            const QString project = m_scratch.filePath(QString("%1.leadline").arg(west));
            saveProject(compile(startDraft({{{survey}}}, ChartSettings{.scale = {10'000}})), project);
            m_onDisk[project] = {west, {}};
        }
        QFile::rename(m_scratch.filePath("3000.xyz"), m_scratch.filePath("moved.xyz"));
        QObject::connect(&document(), &Document::closing, &window, [this] {
            checkNothingIsLost("opening");
            m_isReplaced = true;
        });
        QObject::connect(&document(), &Document::opened, &window, [this] { followOpening(); });
        QObject::connect(&window.files(), &Files::titleChanged, &window, [this] { followTitle(); });
        window.files().open({m_scratch.filePath("1000.leadline")});
        settle();
    }

    void act()
    {
        static const std::vector<std::pair<const char*, void (HastyUser::*)()>> deeds{
            {"edit", &HastyUser::edit},     {"edit", &HastyUser::edit},       {"edit", &HastyUser::edit},
            {"save", &HastyUser::save},     {"save-as", &HastyUser::saveAs},  {"open", &HastyUser::open},
            {"close", &HastyUser::close},   {"export", &HastyUser::exportIt}, {"undo", &HastyUser::undo},
            {"escape", &HastyUser::escape}, {"relink", &HastyUser::relink},   {"rest", &HastyUser::rest}};
        const auto& [name, run] = deeds[m_engine() % deeds.size()];
        done << name;
        (this->*run)();
        answerQuestions();
        for (auto turns = m_engine() % 4; turns > 0 && document().isBusy(); --turns) {
            QApplication::processEvents(QEventLoop::WaitForMoreEvents);
            answerQuestions();
        }
        checkFiles();
    }

    void rest()
    {
        do {
            settle();
        } while (answerQuestions());
        for (const auto& [path, work] : std::exchange(m_saves, {})) {
            m_onDisk[path] = work;
        }
        checkFiles();
        expect(workOf(document().draft()) == m_work, "the window holds other edits than were made");
        for (const auto& [path, west] : std::exchange(m_exports, {})) {
            const QByteArray firstRow = m_scratch.read(path).split('\n').value(1);
            expect(firstRow.split(',').front().toDouble() >= west &&
                       firstRow.split(',').front().toDouble() < west + 1000,
                   "an export is missing or of another project");
        }
        checkFiles();
    }

    QStringList done;

private:
    /// Which survey, and which edits: each has a mark of its own.
    struct Work {
        int west = 0;
        std::vector<double> marks;
        friend bool operator==(const Work&, const Work&) = default;
    };

    static Work workOf(const Draft& draft)
    {
        Work work{static_cast<int>(std::lround(draft.surface->mesh->bounds().centre().x / 1000)) * 1000, {}};
        for (const Step& step : draft.project.steps) {
            work.marks.push_back(std::get<SmoothStep>(step).maxLiftMetres.value_or(0));
        }
        return work;
    }

    Work savedIn(const QString& path)
    {
        const auto [entry, isNew] = m_read.try_emplace(FileStamp::of(path).text);
        if (isNew) {
            entry->second = workOf(readProject(path).draft);
        }
        return entry->second;
    }

    /// Signals must not throw, so a fault waits for the next check.
    void expect(bool holds, const QString& otherwise)
    {
        if (!holds && m_fault.isEmpty()) {
            m_fault = otherwise;
        }
    }

    void checkFiles()
    {
        std::map<QString, std::vector<Work>> allowed;
        for (const auto& [path, work] : m_onDisk) {
            allowed[path].push_back(work);
        }
        for (const auto& [path, work] : m_saves) {
            allowed[path].push_back(work);
        }
        for (const auto& [path, works] : allowed) {
            if (m_onDisk.contains(path) || QFile::exists(path)) {
                expect(std::ranges::count(works, savedIn(path)) > 0, path + " holds what was never saved there");
            }
        }
        if (!m_fault.isEmpty()) {
            throw std::runtime_error(m_fault.toStdString());
        }
    }

    void checkNothingIsLost(const QString& by)
    {
        const bool isKept = m_path.isEmpty() ? m_work == m_asOpened : m_work == savedIn(m_path);
        expect(!document().isOpen() || isKept || m_discarded == m_work, by + " lost edits without a question");
        for (const auto& [path, west] : m_exports) {
            expect(QFile::exists(m_scratch.filePath(path)), by + " dropped an export");
        }
    }

    void followOpening()
    {
        if (m_isReplaced) {
            m_work = m_asOpened = workOf(document().draft());
            m_discarded.reset();
        }
    }

    void followTitle()
    {
        if (std::exchange(m_isReplaced, false)) {
            const bool isProject = m_opening.isEmpty() || isProjectFile(m_opening);
            m_path = isProject ? m_scratch.filePath(window.files().title() + ".leadline") : QString();
            expect(m_opening.isEmpty() || !isProject || m_path == m_opening, "another project was opened");
            expect(!isProject || m_work == savedIn(m_path), "what opened is not what was saved");
        }
    }

    /// @returns Whether there were any.
    bool answerQuestions()
    {
        followClosing();
        const QList<QMessageBox*> boxes = window.findChildren<QMessageBox*>();
        const auto shown = std::ranges::find_if(boxes, &QWidget::isVisible);
        if (shown == boxes.end()) {
            return false;
        }
        QMessageBox& box = **shown;
        if (!box.text().startsWith("Save the changes")) {
            expect(false, box.text());
            box.reject();
            return true;
        }
        const auto answer = std::array{QMessageBox::Cancel, QMessageBox::Discard, QMessageBox::Save}.at(
            m_engine() % (m_path.isEmpty() ? 2 : 3));
        done << "answer-" + box.button(answer)->text();
        if (answer == QMessageBox::Save) {
            m_saves.emplace_back(m_path, m_work);
        } else if (answer == QMessageBox::Discard) {
            m_discarded = m_work;
        }
        box.button(answer)->click();
        QApplication::sendPostedEvents();
        followClosing();
        return true;
    }

    void followClosing()
    {
        if (!window.isVisible()) {
            checkNothingIsLost("closing");
            window.show();
        }
    }

    void edit()
    {
        if (document().isEditable()) {
            m_work.marks.push_back(++m_lastMark);
            document().addStep(SmoothStep{m_engine() % 3 == 0 ? 500 : 2, {}, m_work.marks.back()});
        }
    }

    /// An edit that is taken back before it is done is in no file, even one that was asked for after it.
    void takeBackLastEdit()
    {
        if (std::ranges::count(workOf(document().draft()).marks, m_work.marks.back()) == 0) {
            for (auto& [path, work] : m_saves) {
                std::erase(work.marks, m_work.marks.back());
            }
        }
        if (m_discarded == m_work) {
            m_discarded->marks.pop_back();
        }
        m_work.marks.pop_back();
    }

    void undo()
    {
        if (m_work.marks.size() > m_asOpened.marks.size()) {
            takeBackLastEdit();
            find<QAction>("action.undo").trigger();
        }
    }

    void escape()
    {
        while (m_work.marks.size() > document().draft().project.steps.size()) {
            takeBackLastEdit();
        }
        find<QAction>("action.cancel").trigger();
    }

    void save()
    {
        if (!m_path.isEmpty()) {
            m_saves.emplace_back(m_path, m_work);
            find<QAction>("action.save").trigger();
        }
    }

    void saveAs()
    {
        m_path = m_scratch.filePath(QString("own%1.leadline").arg(m_engine() % 2));
        m_saves.emplace_back(m_path, m_work);
        window.files().saveAs(m_path);
    }

    void open()
    {
        QStringList choices{m_scratch.filePath("1000.xyz"), m_scratch.filePath("2000.xyz")};
        for (const auto& [path, work] : m_onDisk) {
            choices << path;
        }
        m_opening = choices[static_cast<qsizetype>(m_engine() % choices.size())];
        window.files().open({m_opening}, {});
    }

    void close() { window.close(); }

    void exportIt()
    {
        if (document().isEditable()) {
            const QString name = QString("export%1.csv").arg(done.size());
            m_exports[name] = m_work.west;
            window.files().exportAs(m_scratch.filePath(name));
        }
    }

    void relink()
    {
        for (int times = 0; times < 2; ++times) {
            window.files().relinkTo(m_scratch.filePath("moved.xyz"));
        }
    }

    Scratch m_scratch;
    std::mt19937 m_engine;
    double m_lastMark = 0;
    /// What the user has done to the open project, finished or not, and where Save would put it.
    Work m_work;
    Work m_asOpened;
    QString m_path;
    QString m_opening;
    bool m_isReplaced = false;
    std::optional<Work> m_discarded;
    std::map<QString, Work> m_onDisk;
    /// Asked for since the last rest, in order.
    std::vector<std::pair<QString, Work>> m_saves;
    std::map<QString, int> m_exports;
    /// By the stamps of the files.
    std::map<QString, Work> m_read;
    QString m_fault;
};

} // namespace leadline::test
