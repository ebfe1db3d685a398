/* Decides whether a test has passed, and if not, why. */
#include "emu/board/board.h"
#include "tools/test/suite.h"

#include <signal.h>
#include <string.h>
#include <sys/wait.h>

static bool has_entry(const test_case *test, journal_kind kind)
{
    journal_entry entry;
    for (size_t offset = 0; suite_next_entry(test, &offset, &entry);)
        if (entry.kind == kind)
            return true;
    return false;
}

/* The first failed expectation, or else the diagnostic that --strict objects to; or NULL. */
static char *first_complaint(const test_request *request, const test_case *test)
{
    static const char mark[] = ": error: ";
    const char *message = strstr(test->output, mark), *rest = test->output;
    finding found;
    if (message)
        message += strlen(mark);
    else if (request->options.strict && suite_next_finding(&rest, &found))
        message = found.text;
    return message ? suite_format("%.*s", (int)strcspn(message, "\n"), message) : NULL;
}

static char *explain_hang(const test_request *request, const test_case *test)
{
    const char *what = "the script had not finished";
    if (test->has_firmware && !has_entry(test, JOURNAL_STARTED))
        what = "the firmware hung: it had not reached the chip";
    else if (has_entry(test, JOURNAL_FINISHED))
        what = "the firmware hung: the script had finished, but it had not exited";
    else if (test->has_firmware)
        what = "the firmware hung, or is slow: the script had not finished";
    return suite_format("timed out: %s after %u s of real time (see --timeout)", what,
                        request->timeout);
}

static char *explain_signal(const test_case *test, int number)
{
    return suite_format("%s crashed: signal %d (%s)",
                        test->has_firmware ? "the firmware" : "eveline", number, strsignal(number));
}

static char *explain_exit(const test_request *request, const test_case *test, int status)
{
    if (status > 128 && status < 128 + NSIG) /* as a shell or a wrapper reports a signal */
        return explain_signal(test, status - 128);
    char *complaint = status == STATUS_OK ? NULL : first_complaint(request, test);
    if (complaint)
        return complaint;
    if (test->has_firmware && !has_entry(test, JOURNAL_FINISHED))
        return suite_format("the firmware exited %s",
                            has_entry(test, JOURNAL_STARTED)
                                ? "abruptly before the script had finished"
                                : "without ever reaching the chip");
    if (status == STATUS_OK)
        return NULL;
    return suite_format("%s exited with status %d", test->has_firmware ? "the firmware" : "eveline",
                        status);
}

void verdict_give(const test_request *request, test_case *test, int status, bool timed_out)
{
    if (timed_out)
        test->reason = explain_hang(request, test);
    else if (WIFSIGNALED(status))
        test->reason = explain_signal(test, WTERMSIG(status));
    else
        test->reason = explain_exit(request, test, WEXITSTATUS(status));
    test->verdict = test->reason ? TEST_FAILED : TEST_PASSED;
}
