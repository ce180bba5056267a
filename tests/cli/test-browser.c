/* Exported web pages in Chromium, against what `eval` says. */
#include "browser.h"
#include "formats/number.h"
#include "run-cli.h"
#include "support/assert-close.h"

#define SLIDER "document.querySelectorAll('input[type=range]')"
#define VALUE "document.querySelectorAll('output')"
#define HOSTILE "</script><img src=x onerror=hacked=1> {0} <!-- \\ & 'a' $&"

/* `command` prints the name of the page. NULL, and the test is skipped, without Chromium. */
static Browser *open_page(const char *command, int width, int height)
{
    Browser *browser = browser_new(g_getenv("WORK"));
    if (browser == NULL) {
        g_test_skip("chromium is not installed");
        return NULL;
    }
    g_test_queue_destroy((GDestroyNotify)browser_free, browser);
    g_autofree char *name = cli_output(command);
    g_autofree char *path = g_build_filename(g_getenv("WORK"), g_strchomp(name), NULL);
    browser_open(browser, path, width, height);
    return browser;
}

static void assert_page(Browser *browser, const char *expression, const char *expected)
{
    g_autofree char *value = browser_evaluate(browser, "%s", expression);
    g_assert_cmpstr(value, ==, expected);
}

static double number_on_page(Browser *browser, const char *expression)
{
    g_autofree char *text = browser_evaluate(browser, "%s", expression);
    double number = NAN;
    if (!breit_number_parse(text, &number, NULL))
        g_error("%s is “%s”", expression, text);
    return number;
}

static double evaluate(const char *arguments)
{
    g_autofree char *command = g_strdup_printf("$BREIT eval %s --json", arguments);
    g_autofree char *json = cli_output(command);
    return json_number(json, "value");
}

/* The read-outs have four digits. The scene is given the values that the sliders show. */
static void assert_readouts_as_eval(Browser *browser)
{
    g_autofree char *settings = browser_evaluate(
        browser, "'z-prime --set boson.mass=' + " VALUE "[0].textContent.replace(' ', '') + "
                 "' --set boson.width=' + " VALUE "[1].textContent + 'M'");
    g_autofree char *z = g_strconcat(settings, " z", NULL);
    g_autofree char *amu = g_strconcat(settings, " amu", NULL);
    assert_close(number_on_page(browser, "document.querySelectorAll('.readouts span')[0]"
                                         ".textContent.split('= ')[1]"),
                 evaluate(z), 6e-4, 0);
    assert_close(number_on_page(browser, "document.querySelectorAll('.readouts span')[2]"
                                         ".textContent.split('= ')[1]"),
                 evaluate(amu), 6e-4, 0);
}

static void test_sliders_show_what_eval_gives(void)
{
    Browser *browser = open_page("$BREIT export z-prime --slider boson.mass=0.4:1.6:4 "
                                 "--slider boson.width=0.05M:0.45M:5 -o grid.html; echo grid.html",
                                 1280, 800);
    if (browser == NULL)
        return;
    assert_page(browser, VALUE "[1].textContent", "0.25");
    assert_readouts_as_eval(browser);
    g_autofree char *before = browser_evaluate(browser, "document.querySelector('svg').innerHTML");

    browser_press(browser, "Tab", 9);
    browser_press(browser, "End", 35);
    assert_page(browser, VALUE "[0].textContent", "1.6 GeV");
    assert_readouts_as_eval(browser);
    browser_press(browser, "Tab", 9);
    browser_press(browser, "ArrowLeft", 37);
    assert_page(browser, SLIDER "[1].getAttribute('aria-valuetext')", "0.15");
    assert_readouts_as_eval(browser);

    browser_click(browser, number_on_page(browser, SLIDER "[1].getBoundingClientRect().right - 3"),
                  number_on_page(browser, SLIDER "[1].getBoundingClientRect().top + 12"));
    assert_page(browser, VALUE "[1].textContent", "0.45");
    assert_readouts_as_eval(browser);
    g_autofree char *after = browser_evaluate(browser, "document.querySelector('svg').innerHTML");
    g_assert_cmpstr(before, !=, after);
    assert_page(browser, "performance.getEntriesByType('resource').length", "0");
}

/* ρ(s) at the right end of axes that the scene fixes. */
static void test_curve_is_where_eval_puts_it(void)
{
    Browser *browser = open_page(
        "$BREIT export z-prime --plot spectral --set plot.spectral.x-min=0.5 "
        "--set plot.spectral.x-max=0.7 --set plot.spectral.y-min=0 --set plot.spectral.y-max=4 "
        "--slider boson.width=0.15M:0.45M:3 -o curve.html; echo curve.html",
        1280, 800);
    if (browser == NULL)
        return;
    browser_press(browser, "Tab", 9);
    browser_press(browser, "End", 35);
    /* The frame is the first black shape, and the curve the last blue line that is as wide. */
    double height = number_on_page(
        browser, "(() => { const paths = [...document.querySelectorAll(':not(clipPath) > path')]"
                 ".filter(path => path.getBBox().width > 4000), looks = getComputedStyle;"
                 "const frame = paths.find(path => looks(path).fill == 'rgb(0, 0, 0)').getBBox();"
                 "const curve = paths.findLast(path => looks(path).stroke == 'rgb(0, 114, 178)');"
                 "const end = curve.getPointAtLength(curve.getTotalLength());"
                 "return 4 * (frame.y + frame.height - end.y) / frame.height; })()");
    assert_close(height, evaluate("z-prime --set boson.width=0.45M rho --s 0.49"), 0, 0.015);
}

static void test_phone(void)
{
    Browser *browser = open_page("$BREIT export z-prime --slider boson.n --slider "
                                 "boson.width=0.1M:0.2M:2 -o phone.html; echo phone.html",
                                 360, 640);
    if (browser == NULL)
        return;
    assert_page(browser, "document.documentElement.scrollWidth", "360");
    assert_page(browser, "document.querySelector('svg').getBoundingClientRect().width > 330",
                "true");
    assert_page(browser,
                "(scrollTo(0, 200), [..." SLIDER "].every(slider => "
                "slider.getBoundingClientRect().bottom <= innerHeight))",
                "true");
}

static void test_iframe(void)
{
    Browser *browser = open_page(
        "$BREIT export fig2 --slider boson.width=0.1M:0.3M:3 -o inner.html; "
        "echo '<iframe src=inner.html width=600 height=500></iframe>' >outer.html; echo outer.html",
        1280, 800);
    if (browser == NULL)
        return;
    g_free(browser_evaluate(browser, "frames[0]." SLIDER "[0].focus()"));
    browser_press(browser, "Home", 36);
    assert_page(browser, "frames[0]." VALUE "[0].textContent", "0.1");
    browser_press(browser, "ArrowRight", 39);
    assert_page(browser, "frames[0]." VALUE "[0].textContent", "0.2");
}

static void test_text_stays_text(void)
{
    g_setenv("TEXT", HOSTILE "\"", TRUE);
    Browser *browser =
        open_page("$BREIT export fig2 --set scene.title=$TEXT --set scene.caption=$TEXT --set "
                  "scene.try=$TEXT "
                  "--set plot.spectral.title=$TEXT --slider boson.width=0.1M:0.3M:2 -o text.html; "
                  "echo text.html",
                  1280, 800);
    if (browser == NULL)
        return;
    browser_press(browser, "Tab", 9);
    browser_press(browser, "Home", 36);
    assert_page(browser, VALUE "[0].textContent", "0.1");
    assert_page(browser, "document.title", HOSTILE "\"");
    assert_page(browser, "document.querySelector('h1').textContent", HOSTILE "\"");
    assert_page(browser, "document.querySelector('.caption').textContent", HOSTILE "\"");
    assert_page(browser, "document.querySelector('.try').textContent", "Try " HOSTILE "\"");
    assert_page(browser, "document.querySelector('svg').ariaLabel.split('; ')[0]", HOSTILE "\"");
    assert_page(browser, "document.images.length + typeof hacked", "0undefined");
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/browser/sliders-show-what-eval-gives", test_sliders_show_what_eval_gives);
    g_test_add_func("/browser/curve-is-where-eval-puts-it", test_curve_is_where_eval_puts_it);
    g_test_add_func("/browser/phone", test_phone);
    g_test_add_func("/browser/iframe", test_iframe);
    g_test_add_func("/browser/text-stays-text", test_text_stays_text);
    return cli_test_run();
}
