/* GLib synchronizes with futexes and atomics inside its own, uninstrumented code, so that
 * ThreadSanitizer would see no order at all. These wrappers tell it the order that GLib promises.
 */
#include <gio/gio.h>
#include <sanitizer/tsan_interface.h>

#define DECLARE(name) __typeof__(name) __real_##name, __wrap_##name

DECLARE(g_atomic_rc_box_release_full);
DECLARE(g_cond_wait_until);
DECLARE(g_mutex_lock);
DECLARE(g_mutex_unlock);
DECLARE(g_once_impl);
DECLARE(g_once_init_enter);
DECLARE(g_once_init_leave);
DECLARE(g_task_new);
DECLARE(g_task_return_boolean);
DECLARE(g_task_run_in_thread);

void __wrap_g_mutex_lock(GMutex *mutex)
{
    __real_g_mutex_lock(mutex);
    __tsan_acquire(mutex);
}

void __wrap_g_mutex_unlock(GMutex *mutex)
{
    __tsan_release(mutex);
    __real_g_mutex_unlock(mutex);
}

gboolean __wrap_g_cond_wait_until(GCond *cond, GMutex *mutex, gint64 deadline)
{
    __tsan_release(mutex);
    gboolean signalled = __real_g_cond_wait_until(cond, mutex, deadline);
    __tsan_acquire(mutex);
    return signalled;
}

gboolean __wrap_g_once_init_enter(volatile void *location)
{
    gboolean is_first = __real_g_once_init_enter(location);
    __tsan_acquire((void *)location);
    return is_first;
}

void __wrap_g_once_init_leave(volatile void *location, gsize result)
{
    __tsan_release((void *)location);
    __real_g_once_init_leave(location, result);
}

typedef struct {
    GOnce *once;
    GThreadFunc func;
    gpointer data;
} OnceCall;

static gpointer call_once(gpointer data)
{
    const OnceCall *call = data;
    gpointer result = call->func(call->data);
    __tsan_release((void *)&call->once->status);
    return result;
}

gpointer __wrap_g_once_impl(GOnce *once, GThreadFunc func, gpointer data)
{
    gpointer result = __real_g_once_impl(once, call_once, &(OnceCall){once, func, data});
    __tsan_acquire((void *)&once->status);
    return result;
}

static _Thread_local GDestroyNotify box_clear_func;

static void clear_box(gpointer box)
{
    __tsan_acquire(box);
    if (box_clear_func)
        box_clear_func(box);
}

void __wrap_g_atomic_rc_box_release_full(gpointer box, GDestroyNotify clear)
{
    __tsan_release(box);
    box_clear_func = clear;
    __real_g_atomic_rc_box_release_full(box, clear_box);
}

static void run_task(GTask *task, gpointer source, gpointer data, GCancellable *cancellable)
{
    __tsan_acquire(task);
    GTaskThreadFunc func = (GTaskThreadFunc)g_object_get_data(G_OBJECT(task), "tsan-func");
    func(task, source, data, cancellable);
}

void __wrap_g_task_run_in_thread(GTask *task, GTaskThreadFunc func)
{
    g_object_set_data(G_OBJECT(task), "tsan-func", (gpointer)func);
    __tsan_release(task);
    __real_g_task_run_in_thread(task, run_task);
}

void __wrap_g_task_return_boolean(GTask *task, gboolean result)
{
    __tsan_release(task);
    __real_g_task_return_boolean(task, result);
}

static void task_returned(GObject *source, GAsyncResult *task, gpointer data)
{
    __tsan_acquire(task);
    GAsyncReadyCallback callback =
        (GAsyncReadyCallback)g_object_get_data(G_OBJECT(task), "tsan-callback");
    if (callback)
        callback(source, task, data);
}

GTask *__wrap_g_task_new(gpointer source, GCancellable *cancellable, GAsyncReadyCallback callback,
                         gpointer data)
{
    GTask *task = __real_g_task_new(source, cancellable, task_returned, data);
    g_object_set_data(G_OBJECT(task), "tsan-callback", (gpointer)callback);
    return task;
}
