#include "cache/remote.h"

#include "cache/action_result.h"
#include "cache/blob.h"
#include "cache/http.h"
#include "support/clock.h"

#include <pthread.h>
#include <stdio.h>
#include <string.h>

/* A request is fair if it takes FAIR_LATENCY, and as long as its bytes need at FAIR_BYTES_PER_MILLISECOND.
 * Time beyond that is lost, and a build loses no more than PATIENCE. */
#define FAIR_LATENCY (500 * MILLISECOND)
#define PATIENCE (4 * SECOND)
#define REST (60 * SECOND)
enum {
    FAIR_BYTES_PER_MILLISECOND = 200,
    LARGEST_RESULT = 1 << 16,
    LARGEST_BUNDLE = 1 << 29,
    TROUBLE_SIZE = 1024
};
enum {
    HTTP_OK = 200,
    HTTP_REDIRECTS = 300,
    HTTP_UNAUTHORIZED = 401,
    HTTP_FORBIDDEN = 403,
    HTTP_NOT_FOUND = 404
};

struct Remote {
    Arena *arena;
    const char *url, *shown_url;
    Http *http;
    pthread_mutex_t lock; /* Guards all below. */
    int64_t lost_time, failed_at;
    bool failed, uploads_refused, cancelled;
    char trouble[TROUBLE_SIZE];
};

/* Without the user, password and query that it may hold. */
static const char *without_secrets(Arena *arena, const char *url) {
    const char *scheme_end = strstr(url, "://");
    const char *start = scheme_end ? scheme_end + strlen("://") : url;
    const char *host = strrchr(start, '@') ? strrchr(start, '@') + 1 : start;
    const char *end = start + strcspn(start, "?#");
    /* An `@` after a `?` may be in a query, or end a password that holds a `?`. Either side could be secret.
     */
    return arena_format(arena, "%.*s%s", (int)(start - url), url,
                        host > end ? "..." : arena_substring(arena, host, (size_t)(end - host)));
}

Remote *remote_open(const char *url) {
    Arena *arena = arena_open();
    Remote *remote = NEW(arena, Remote, .arena = arena, .url = arena_string(arena, url),
                         .shown_url = without_secrets(arena, url), .http = http_open());
    pthread_mutex_init(&remote->lock, NULL);
    return remote;
}

void remote_close(Remote *remote) {
    http_close(remote->http);
    pthread_mutex_destroy(&remote->lock);
    arena_close(remote->arena);
}

const char *remote_url(const Remote *remote) {
    return remote->url;
}

void remote_begin_build(Remote *remote) {
    pthread_mutex_lock(&remote->lock);
    remote->lost_time = 0;
    if (clock_steady() - remote->failed_at > REST) {
        remote->failed = remote->uploads_refused = false;
    }
    pthread_mutex_unlock(&remote->lock);
}

static bool is_open_for(Remote *remote, bool upload) {
    pthread_mutex_lock(&remote->lock);
    bool open = !remote->failed && !remote->cancelled && !(upload && remote->uploads_refused);
    pthread_mutex_unlock(&remote->lock);
    return open;
}

bool remote_is_usable(Remote *remote) {
    return is_open_for(remote, false);
}

void remote_cancel(Remote *remote) {
    pthread_mutex_lock(&remote->lock);
    remote->cancelled = true;
    pthread_mutex_unlock(&remote->lock);
    http_cancel(remote->http);
}

/* Sets `*flag`, if there is one. */
static void note_trouble(Remote *remote, bool *flag, const char *what, const char *remedy) {
    pthread_mutex_lock(&remote->lock);
    if (!remote->trouble[0] && !remote->failed) {
        snprintf(remote->trouble, sizeof remote->trouble, "the remote cache %s %s; %s", remote->shown_url,
                 what, remedy);
    }
    if (flag) {
        *flag = true;
        remote->failed_at = clock_steady();
    }
    pthread_mutex_unlock(&remote->lock);
}

void remote_note_damage(Remote *remote) {
    note_trouble(remote, NULL, "holds damaged entries", "building those here");
}

const char *remote_take_trouble(Remote *remote, Arena *arena) {
    pthread_mutex_lock(&remote->lock);
    const char *trouble = remote->trouble[0] ? arena_string(arena, remote->trouble) : NULL;
    remote->trouble[0] = '\0';
    pthread_mutex_unlock(&remote->lock);
    return trouble;
}

static void give_up(Remote *remote, const char *what) {
    note_trouble(remote, &remote->failed, what, "building without it");
}

static void judge(Remote *remote, Arena *arena, const HttpResponse *response, bool upload,
                  int64_t lost_time) {
    pthread_mutex_lock(&remote->lock);
    remote->lost_time += lost_time > 0 ? lost_time : 0;
    bool slow = remote->lost_time > PATIENCE;
    pthread_mutex_unlock(&remote->lock);
    bool denied = response->status == HTTP_UNAUTHORIZED || response->status == HTTP_FORBIDDEN;
    const char *status =
        arena_format(arena, "HTTP status %ld%s", response->status, denied ? ": check the credentials" : "");
    if (!response->status) {
        give_up(remote, arena_format(arena, "cannot be reached (%s)", response->error));
    } else if (slow) {
        give_up(remote, "is too slow");
    } else if (response->status >= HTTP_REDIRECTS && upload) {
        note_trouble(remote, &remote->uploads_refused, arena_format(arena, "refuses uploads (%s)", status),
                     "only reading from it");
    } else if (response->status >= HTTP_REDIRECTS && response->status != HTTP_NOT_FOUND) {
        give_up(remote, arena_format(arena, "refuses requests (%s)", status));
    }
}

/* A query, such as a signature, goes with every request. */
static const char *entry_url(const Remote *remote, Arena *arena, const char *table, const char *hash) {
    const char *folder = arena_substring(arena, remote->url, strcspn(remote->url, "?#"));
    const char *query = remote->url + strlen(folder);
    return arena_format(arena, "%s%s%s/%s%.*s", folder, text_ends_with(folder, "/") ? "" : "/", table, hash,
                        (int)strcspn(query, "#"), query);
}

/* `size` is that of the body that goes or may come. True for a status of success. */
static bool exchange(Remote *remote, Arena *arena, const char *table, const char *hash, const Bytes *upload,
                     size_t size, Bytes *body) {
    if (!is_open_for(remote, upload)) {
        return false;
    }
    int64_t fair = FAIR_LATENCY + (int64_t)(size / FAIR_BYTES_PER_MILLISECOND) * MILLISECOND;
    const char *url = entry_url(remote, arena, table, hash);
    int64_t start = clock_steady();
    HttpResponse response =
        http_send(remote->http, arena,
                  (HttpRequest){url, upload, size + LARGEST_RESULT, (fair + PATIENCE) / MILLISECOND});
    judge(remote, arena, &response, upload, clock_steady() - start - fair);
    *body = response.cut_off ? bytes_of("") : response.body;
    return response.status >= HTTP_OK && response.status < HTTP_REDIRECTS;
}

/* The text is the format's version. */
static ContentName action_name(Arena *arena, Digest key) {
    return content_name_of(bytes_of(arena_format(arena, "hs2coq bundle 1 %s", digest_hex(arena, key))));
}

/* A bundle is the digest of its payload, then the packed payload: the key, the record and the content. */
static bool open_bundle(Arena *arena, Bytes bundle, Digest key, RemoteEntry *out) {
    Decoder outer = {.rest = bundle};
    Digest digest = decode_digest(&outer);
    Decoder in = {0};
    if (outer.failed || !blob_unpack(arena, outer.rest, digest, &in.rest)) {
        return false;
    }
    bool ours = digest_equal(decode_digest(&in), key);
    out->record = decode_bytes(&in);
    out->content = decode_bytes(&in);
    return ours && !in.failed;
}

bool remote_get(Remote *remote, Digest key, Arena *arena, RemoteEntry *out) {
    ContentName action = action_name(arena, key);
    ContentName name;
    Bytes body;
    if (!exchange(remote, arena, "ac", action.hash, NULL, 0, &body)) {
        return false;
    }
    if (action_result_decode(body, &name) && name.size <= LARGEST_BUNDLE) {
        if (!exchange(remote, arena, "cas", name.hash, NULL, name.size, &body)) {
            return false;
        }
        ContentName received = content_name_of(body);
        if (strcmp(received.hash, name.hash) == 0 && open_bundle(arena, body, key, out)) {
            return true;
        }
    }
    remote_note_damage(remote);
    return false;
}

bool remote_put(Remote *remote, Digest key, RemoteEntry entry) {
    Arena *arena = arena_open();
    Buffer payload = {.arena = arena};
    encode_digest(&payload, key);
    encode_bytes(&payload, entry.record);
    encode_bytes(&payload, entry.content);
    Buffer buffer = {.arena = arena};
    encode_digest(&buffer, digest_of(buffer_bytes(&payload)));
    Bytes packed = blob_pack(arena, buffer_bytes(&payload));
    buffer_add(&buffer, packed.data, packed.size);
    Bytes bundle = buffer_bytes(&buffer);
    ContentName name = content_name_of(bundle);
    ContentName action = action_name(arena, key);
    Bytes result = action_result_encode(arena, &name);
    Bytes ignored;
    /* The bundle goes first, so that no reader finds a pointer to nothing. */
    bool ok = exchange(remote, arena, "cas", name.hash, &bundle, bundle.size, &ignored) &&
              exchange(remote, arena, "ac", action.hash, &result, result.size, &ignored);
    arena_close(arena);
    return ok;
}

bool remote_probe(Remote *remote) {
    Arena *arena = arena_open();
    RemoteEntry entry;
    remote_get(remote, (Digest){0}, arena, &entry);
    arena_close(arena);
    return remote_is_usable(remote);
}
