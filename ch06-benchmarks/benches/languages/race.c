// Times the generated validator and PCRE2's JIT. main.rs describes the requests.

#define PCRE2_CODE_UNIT_WIDTH 8
#include <pcre2.h>
#include <stdbool.h>
#include <stdio.h>
#include <string.h>
#include <time.h>

// It is in another file, so the compiler cannot lift it out of the loop.
bool generated(const unsigned char *s, size_t n);

static long long nanoseconds(void) {
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return now.tv_sec * 1000000000LL + now.tv_nsec;
}

int main(int count, char **arguments) {
    // A verdict needs no groups, and the text must not be allowed a final line feed.
    uint32_t options = PCRE2_NO_AUTO_CAPTURE | PCRE2_DOLLAR_ENDONLY;
    int error;
    PCRE2_SIZE place;
    pcre2_code *code = pcre2_compile(
        (PCRE2_SPTR)arguments[1], PCRE2_ZERO_TERMINATED, options, &error, &place, NULL);
    if (code == NULL || pcre2_jit_compile(code, PCRE2_JIT_COMPLETE) != 0) {
        fputs("PCRE2 could not compile the pattern with its JIT\n", stderr);
        return 1;
    }
    pcre2_match_data *data = pcre2_match_data_create_from_pattern(code, NULL);

    char who[16];
    int number;
    long long repeats;
    while (scanf("%15s %d %lld", who, &number, &repeats) == 3 && number + 2 < count) {
        const unsigned char *text = (const unsigned char *)arguments[number + 2];
        size_t length = strlen(arguments[number + 2]);
        bool is_ours = strcmp(who, "generated") == 0;
        long long accepted = 0, start = nanoseconds();
        for (long long i = 0; i < repeats; i++) {
            if (is_ours) {
                accepted += generated(text, length);
            } else {
                accepted += pcre2_jit_match(code, text, length, 0, 0, data, NULL) >= 0;
            }
        }
        printf("%lld %lld\n", nanoseconds() - start, accepted);
        fflush(stdout);
    }
    return 0;
}
