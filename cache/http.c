#include "cache/http.h"

#include "support/library.h"
#include "support/vec.h"
#include "support/version.h"

#include <curl/curl.h>
#include <pthread.h>
#include <stdatomic.h>
#include <stdlib.h>

/* The header wraps these in macros that check their arguments, and that would hide our fields. */
#undef curl_easy_setopt
#undef curl_easy_getinfo

/* clang-format off */
#define FUNCTIONS(X) \
    X(curl_global_init) X(curl_global_cleanup) X(curl_easy_init) \
    X(curl_easy_cleanup) X(curl_easy_reset) X(curl_easy_setopt) \
    X(curl_easy_getinfo) X(curl_easy_perform) X(curl_easy_strerror) \
    X(curl_slist_append) X(curl_slist_free_all)
/* clang-format on */

enum { CONNECT_MILLISECONDS = 3000, STALL_SECONDS = 5, STALL_BYTES_PER_SECOND = 1000 };

struct Http {
    struct {
        FUNCTIONS(LIBRARY_FIELD)
    } call;
    atomic_bool cancelled;
    pthread_mutex_t lock; /* Guards all below. */
    Arena *arena;
    bool loaded;
    const char *error; /* Why libcurl cannot be used. */
    VEC(CURL *) idle;
};

Http *http_open(void) {
    Arena *arena = arena_open();
    Http *http = arena_alloc(arena, sizeof *http);
    http->arena = arena;
    pthread_mutex_init(&http->lock, NULL);
    return http;
}

void http_close(Http *http) {
    EACH (handle, http->idle) {
        http->call.curl_easy_cleanup(*handle);
    }
    if (http->loaded && !http->error) {
        http->call.curl_global_cleanup();
    }
    pthread_mutex_destroy(&http->lock);
    arena_close(http->arena);
}

void http_cancel(Http *http) {
    atomic_store(&http->cancelled, true);
}

static CURL *take_handle(Http *http) {
    static const char *const names[] = {FUNCTIONS(LIBRARY_NAME)};
    pthread_mutex_lock(&http->lock);
    if (!http->loaded) {
        http->loaded = true;
        http->error = library_load(http->arena, "libcurl.so.4", names, COUNT_OF(names), &http->call);
        if (!http->error && http->call.curl_global_init(CURL_GLOBAL_DEFAULT) != CURLE_OK) {
            http->error = "libcurl cannot start";
        }
    }
    CURL *handle = http->error        ? NULL
                   : http->idle.count ? http->idle.items[--http->idle.count]
                                      : http->call.curl_easy_init();
    pthread_mutex_unlock(&http->lock);
    return handle;
}

static void return_handle(Http *http, CURL *handle) {
    http->call.curl_easy_reset(handle);
    pthread_mutex_lock(&http->lock);
    vec_push(http->arena, &http->idle, handle);
    pthread_mutex_unlock(&http->lock);
}

typedef struct {
    Buffer body;
    size_t largest;
    bool cut_off;
} Sink;

static size_t receive(char *data, size_t size, size_t count, void *context) {
    Sink *sink = context;
    sink->cut_off = sink->body.size + size * count > sink->largest;
    if (sink->cut_off) {
        return 0;
    }
    buffer_add(&sink->body, data, size * count);
    return size * count;
}

static int should_abort(void *context, curl_off_t to_receive, curl_off_t received, curl_off_t to_send,
                        curl_off_t sent) {
    (void)to_receive, (void)received, (void)to_send, (void)sent;
    return atomic_load(&((Http *)context)->cancelled);
}

/* True if the variable is set. */
static bool set_from_environment(Http *http, CURL *handle, CURLoption option, const char *variable) {
    const char *value = getenv(variable);
    return value && *value && http->call.curl_easy_setopt(handle, option, value) == CURLE_OK;
}

static void set_security(Http *http, CURL *handle) {
    if (!set_from_environment(http, handle, CURLOPT_CAINFO, "CURL_CA_BUNDLE")) {
        set_from_environment(http, handle, CURLOPT_CAINFO, "SSL_CERT_FILE");
    }
    if (set_from_environment(http, handle, CURLOPT_XOAUTH2_BEARER, "HS2COQ_REMOTE_TOKEN")) {
        http->call.curl_easy_setopt(handle, CURLOPT_HTTPAUTH, (long)CURLAUTH_BEARER);
    } else if (set_from_environment(http, handle, CURLOPT_USERNAME, "HS2COQ_REMOTE_USER")) {
        set_from_environment(http, handle, CURLOPT_PASSWORD, "HS2COQ_REMOTE_PASSWORD");
    } else {
        http->call.curl_easy_setopt(handle, CURLOPT_NETRC, (long)CURL_NETRC_OPTIONAL);
        set_from_environment(http, handle, CURLOPT_NETRC_FILE, "NETRC");
    }
}

/* Redirects are not followed, so credentials go to the named server alone. */
static void set_request(Http *http, CURL *handle, Arena *arena, const HttpRequest *request, Sink *sink) {
    __typeof__(http->call.curl_easy_setopt) set = http->call.curl_easy_setopt;
    set(handle, CURLOPT_URL, request->url);
    set(handle, CURLOPT_USERAGENT, arena_format(arena, "hs2coq/%s", version_number));
    set(handle, CURLOPT_NOSIGNAL, 1L);
    set(handle, CURLOPT_CONNECTTIMEOUT_MS, (long)CONNECT_MILLISECONDS);
    set(handle, CURLOPT_TIMEOUT_MS, (long)request->milliseconds);
    set(handle, CURLOPT_LOW_SPEED_TIME, (long)STALL_SECONDS);
    set(handle, CURLOPT_LOW_SPEED_LIMIT, (long)STALL_BYTES_PER_SECOND);
    set(handle, CURLOPT_WRITEFUNCTION, receive);
    set(handle, CURLOPT_WRITEDATA, sink);
    set(handle, CURLOPT_NOPROGRESS, 0L);
    set(handle, CURLOPT_XFERINFOFUNCTION, should_abort);
    set(handle, CURLOPT_XFERINFODATA, http);
    if (request->upload) { /* This form lets libcurl send the body again if a kept connection has died. */
        set(handle, CURLOPT_CUSTOMREQUEST, "PUT");
        set(handle, CURLOPT_POSTFIELDSIZE_LARGE, (curl_off_t)request->upload->size);
        set(handle, CURLOPT_POSTFIELDS, request->upload->data);
    }
}

HttpResponse http_send(Http *http, Arena *arena, HttpRequest request) {
    CURL *handle = take_handle(http);
    if (!handle) {
        return (HttpResponse){.error = http->error ? http->error : "libcurl is out of memory"};
    }
    Sink sink = {.body = {.arena = arena}, .largest = request.largest_body};
    struct curl_slist *headers = NULL;
    if (request.upload) {
        headers = http->call.curl_slist_append(headers, "Content-Type: application/octet-stream");
        headers = http->call.curl_slist_append(headers, "Expect:");
    }
    http->call.curl_easy_setopt(handle, CURLOPT_HTTPHEADER, headers);
    set_request(http, handle, arena, &request, &sink);
    set_security(http, handle);
    CURLcode code = http->call.curl_easy_perform(handle);
    HttpResponse response = {.body = buffer_bytes(&sink.body), .cut_off = sink.cut_off};
    if (code == CURLE_OK || sink.cut_off) {
        http->call.curl_easy_getinfo(handle, CURLINFO_RESPONSE_CODE, &response.status);
    }
    response.error = response.status ? NULL : http->call.curl_easy_strerror(code);
    return_handle(http, handle);
    http->call.curl_slist_free_all(headers);
    return response;
}
