#include "ui/review/FindingsFilterBar.h"

#include <QComboBox>
#include <QHBoxLayout>
#include <QLineEdit>

namespace leadline {
namespace {

constexpr int inViewChoice = 1;
constexpr int onSurveyChoice = 2;

} // namespace

FindingsFilterBar::FindingsFilterBar(QWidget* parent) : QWidget(parent), m_text(new QLineEdit)
{
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins({});
    m_text->setObjectName("findingsText");
    m_text->setAccessibleName(tr("Filter"));
    m_text->setPlaceholderText(m_text->accessibleName());
    connect(m_text, &QLineEdit::textChanged, this, &FindingsFilterBar::changed);
    layout->addWidget(m_text);
    const auto addChoice = [&](const char* id, const QString& name, const QStringList& choices) {
        auto* box = new QComboBox;
        box->setObjectName(id);
        box->setAccessibleName(name);
        box->addItems(choices);
        box->setMinimumWidth(4 * fontMetrics().height());
        connect(box, &QComboBox::currentIndexChanged, this, &FindingsFilterBar::changed);
        layout->addWidget(box);
        return box;
    };
    m_severity = addChoice("findingsSeverity", tr("Severity"), {tr("Any severity"), tr("No notices"), tr("Hard only")});
    m_status = addChoice("findingsStatus", tr("Status"),
                         {tr("Any status"), tr("New"), tr("Inherited"), tr("Not accepted"), tr("Accepted")});
    m_place = addChoice("findingsPlace", tr("Place"), {tr("Anywhere"), tr("In view"), tr("On the survey")});
}

FindingsFilter FindingsFilterBar::filter() const
{
    return {std::array{Severity::Notice, Severity::Warning, Severity::Hard}.at(m_severity->currentIndex()),
            static_cast<FindingsFilter::Status>(m_status->currentIndex()),
            m_place->currentIndex() == inViewChoice ? m_view : Box::everything(),
            m_place->currentIndex() == onSurveyChoice, m_text->text().trimmed()};
}

void FindingsFilterBar::setView(const Box& bounds)
{
    m_view = bounds;
    if (m_place->currentIndex() == inViewChoice) {
        Q_EMIT changed();
    }
}

} // namespace leadline
