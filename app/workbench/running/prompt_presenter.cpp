#include "app/workbench/running/prompt_presenter.h"

namespace konnex::workbench {

namespace {

/// Those that bear on a run, and not on which query it is of or how it is shown.
std::vector<Setting> settingsOfThePrompt(std::vector<Setting> settings) {
    std::erase_if(settings, [](const Setting& setting) {
        return !QStringList{"format", "occurs-check", "time-limit", "memory-limit"}.contains(
            views::toQt(setting.name));
    });
    return settings;
}

std::vector<std::string> wordsOf(const std::vector<Setting>& settings) {
    std::vector<std::string> words;
    for (const Setting& setting : settingsOfThePrompt(settings))
        words.push_back(setting.name + " " + setting.value);
    return words;
}

} // namespace

PromptPresenter::PromptPresenter(SessionThread& session, SessionPresenter& presenter, Questions& questions,
                                 OpenFile& file, const WindowViews& views)
    : presenter_(&presenter), file_(&file), views_(views) {
    using views::PromptPanel;
    connect(file_, &OpenFile::problemOpened, this, [this] { isNewFile_ = true; });
    connect(&session, &SessionThread::opened, this, &PromptPresenter::onOpened);
    connect(views_.prompt, &PromptPanel::asked, this, &PromptPresenter::ask);
    connect(views_.prompt, &PromptPanel::nextWanted, &prompt_, &PromptThread::next);
    connect(views_.prompt, &PromptPanel::typed, this,
            [this](const QString& line) { prompt_.give(line.toStdString()); });
    connect(views_.prompt, &PromptPanel::inputEnded, this, [this] { prompt_.give(std::nullopt); });
    connect(views_.prompt, &PromptPanel::stopWanted, &prompt_, &PromptThread::stop);
    connect(views_.prompt, &PromptPanel::stepsWanted, this, [this] { presenter_->goTo(0); });
    connect(views_.prompt, &PromptPanel::reasonWanted, &questions, &Questions::explainFailure);
    connect(&prompt_, &PromptThread::wrote, views_.prompt, &PromptPanel::showOutput);
    connect(&prompt_, &PromptThread::inputWanted, views_.prompt, &PromptPanel::askForInput);
    connect(&prompt_, &PromptThread::consulted, this, [this](const std::vector<std::string>& notes) {
        views_.prompt->showNotes(notes);
        if (!isAsking_)
            views_.prompt->showReady();
    });
    connect(&prompt_, &PromptThread::replied, this, [this](const Toplevel::Reply& reply) {
        isAsking_ = false;
        views_.prompt->showReply(reply);
        if (reply.settings.empty())
            return;
        if (consulted_ && consulted_->first == file_->problem().text)
            presenter_->showQuery(reply.settings);
        else
            views_.prompt->showNotes({"That reply is of the text as it was, so its tree is not drawn."});
    });
}

void PromptPresenter::onOpened(const Reading& reading) {
    if (reading.wasSaved ? !reading.succeeded : !std::exchange(isNewFile_, false))
        return;
    const Program* program = reading.succeeded ? reading.task->program.get() : nullptr;
    const Program::Span goal = program != nullptr && !program->queries.empty()
                                   ? program->queries.back().layout.whole
                                   : Program::Span{};
    std::string query = program == nullptr
                            ? ""
                            : reading.task->origin->source.text().substr(goal.start, goal.end - goal.start);
    resumed_.clear();
    for (const Setting& setting :
         reading.wasSaved ? reading.task->origin->settings : std::vector<Setting>{}) {
        query = setting.name == "goal" ? setting.value : query;
        if (setting.name == "earlier")
            resumed_.push_back(setting);
    }
    views_.prompt->startAfresh(views::toQt(query).replace('\n', ' '), !resumed_.empty());
    if (!resumed_.empty())
        views_.prompt->showNotes({"The session shows the query " + query,
                                  "The program is as it was before that query. Up recalls it."});
    consulted_.reset();
    isAsking_ = false;
    prompt_.close();
    if (program != nullptr && !program->directives.empty())
        consult();
}

void PromptPresenter::consult() {
    consulted_.emplace(file_->problem().text, wordsOf(presenter_->settings()));
    views_.prompt->showBusy();
    std::vector<Setting> settings = settingsOfThePrompt(presenter_->settings());
    std::ranges::move(std::exchange(resumed_, {}), std::back_inserter(settings));
    prompt_.consult(file_->problem(), std::move(settings));
}

void PromptPresenter::ask(const QString& query) {
    isAsking_ = true;
    if (consulted_ != std::pair(file_->problem().text, wordsOf(presenter_->settings()))) {
        if (consulted_)
            views_.prompt->showNotes({"The program has changed, and is loaded again."});
        consult();
    }
    prompt_.ask(query.toStdString());
}

} // namespace konnex::workbench
