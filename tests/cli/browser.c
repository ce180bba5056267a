#include "browser.h"

#include <gio/gio.h>
#include <glib-unix.h>
#include <stdio.h>
#include <unistd.h>

struct Browser {
    GSubprocess *process;
    FILE *commands, *answers;
    guint last_id;
    char *session;
};

/* Each message ends in a zero byte. */
static char *await(Browser *browser, const char *mark)
{
    GString *message = g_string_new(NULL);
    while (strstr(message->str, mark) == NULL) {
        g_string_truncate(message, 0);
        for (int byte; (byte = fgetc(browser->answers)) != '\0';) {
            g_assert_cmpint(byte, !=, EOF);
            g_string_append_c(message, (char)byte);
        }
    }
    return g_string_free(message, FALSE);
}

static void post(Browser *browser, const char *method, const char *parameters)
{
    fprintf(browser->commands, "{\"id\":%u,\"method\":\"%s\",\"params\":{%s}", ++browser->last_id,
            method, parameters);
    if (browser->session != NULL)
        fprintf(browser->commands, ",\"sessionId\":\"%s\"", browser->session);
    fwrite("}", 1, 2, browser->commands);
    fflush(browser->commands);
}

/* Returns the string that the answer has for `field`, unless that is NULL. */
static char *call(Browser *browser, const char *method, const char *parameters, const char *field)
{
    post(browser, method, parameters);
    g_autofree char *mark = g_strdup_printf("{\"id\":%u,", browser->last_id);
    g_autofree char *answer = await(browser, mark);
    g_autofree char *name = g_strdup_printf("\"%s\":\"", field != NULL ? field : "");
    if (strstr(answer, ",\"error\":{") != NULL || strstr(answer, "\"exceptionDetails\"") != NULL ||
        (field != NULL && strstr(answer, name) == NULL))
        g_error("%s %s: %s", method, parameters, answer);
    if (field == NULL)
        return NULL;
    const char *value = strstr(answer, name) + strlen(name);
    return g_strndup(value, strcspn(value, "\""));
}

Browser *browser_new(const char *folder)
{
    g_autofree char *program = g_find_program_in_path("chromium");
    if (program == NULL)
        return NULL;
    int commands[2], answers[2];
    g_assert_true(g_unix_open_pipe(commands, FD_CLOEXEC, NULL));
    g_assert_true(g_unix_open_pipe(answers, FD_CLOEXEC, NULL));
    g_autoptr(GSubprocessLauncher) launcher = g_subprocess_launcher_new(
        G_SUBPROCESS_FLAGS_STDOUT_SILENCE | G_SUBPROCESS_FLAGS_STDERR_SILENCE);
    g_subprocess_launcher_take_fd(launcher, commands[0], 3);
    g_subprocess_launcher_take_fd(launcher, answers[1], 4);
    g_subprocess_launcher_setenv(launcher, "HOME", folder, TRUE);
    g_subprocess_launcher_unsetenv(launcher, "LD_PRELOAD");
    g_autofree char *profile = g_strdup_printf("--user-data-dir=%s/profile", folder);

    Browser *browser = g_new0(Browser, 1);
    browser->process = g_subprocess_launcher_spawn(
        launcher, NULL, program, "--headless", "--remote-debugging-pipe", profile, "--disable-gpu",
        "--disable-dev-shm-usage", "--no-first-run", "--disable-quic",
        "--disable-background-networking", "--disable-component-update", "--disable-sync",
        "--host-resolver-rules=MAP * ~NOTFOUND", "--allow-file-access-from-files", "about:blank",
        /* As root it does not start otherwise. */
        geteuid() == 0 ? "--no-sandbox" : NULL, NULL);
    g_assert_nonnull(browser->process);
    g_subprocess_launcher_close(launcher);
    browser->commands = fdopen(commands[1], "w");
    browser->answers = fdopen(answers[0], "r");

    g_autofree char *target =
        call(browser, "Target.createTarget", "\"url\":\"about:blank\"", "targetId");
    g_autofree char *attach = g_strdup_printf("\"targetId\":\"%s\",\"flatten\":true", target);
    browser->session = call(browser, "Target.attachToTarget", attach, "sessionId");
    call(browser, "Page.enable", "", NULL);
    return browser;
}

void browser_free(Browser *browser)
{
    g_clear_pointer(&browser->session, g_free);
    post(browser, "Browser.close", "");
    g_subprocess_wait(browser->process, NULL, NULL);
    g_object_unref(browser->process);
    fclose(browser->commands);
    fclose(browser->answers);
    g_free(browser);
}

char *browser_evaluate(Browser *browser, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *expression = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    /* Escaped as in an address, so that no JSON need be read. */
    g_autofree char *parameters = g_strdup_printf(
        "\"awaitPromise\":true,\"expression\":\"Promise.resolve((%s)).then(encodeURIComponent)\"",
        expression);
    g_autofree char *escaped = call(browser, "Runtime.evaluate", parameters, "value");
    return g_uri_unescape_string(escaped, NULL);
}

void browser_open(Browser *browser, const char *path, int width, int height)
{
    g_autofree char *screen =
        g_strdup_printf("\"width\":%d,\"height\":%d,\"deviceScaleFactor\":1,\"mobile\":%s", width,
                        height, width < height ? "true" : "false");
    g_autofree char *address = g_filename_to_uri(path, NULL, NULL);
    g_autofree char *parameters = g_strdup_printf("\"url\":\"%s\"", address);
    call(browser, "Emulation.setDeviceMetricsOverride", screen, NULL);
    /* It answers once the new document has taken the place of the old. */
    call(browser, "Page.navigate", parameters, NULL);
    g_free(browser_evaluate(browser, "new Promise(done => document.readyState == 'complete' ? "
                                     "done() : addEventListener('pageshow', done))"));
}

void browser_press(Browser *browser, const char *key, int code)
{
    for (int up = 0; up < 2; up++) {
        g_autofree char *parameters =
            g_strdup_printf("\"type\":\"%s\",\"key\":\"%s\",\"windowsVirtualKeyCode\":%d",
                            up ? "keyUp" : "rawKeyDown", key, code);
        call(browser, "Input.dispatchKeyEvent", parameters, NULL);
    }
}

void browser_click(Browser *browser, double x, double y)
{
    for (int up = 0; up < 2; up++) {
        g_autofree char *parameters = g_strdup_printf(
            "\"type\":\"%s\",\"x\":%d,\"y\":%d,\"button\":\"left\",\"clickCount\":1",
            up ? "mouseReleased" : "mousePressed", (int)x, (int)y);
        call(browser, "Input.dispatchMouseEvent", parameters, NULL);
    }
}
