#include "core/platform/web/page_helper.h"

#include <emscripten/em_asm.h>
#include <emscripten/em_macros.h>
#include <emscripten/threading.h>

#include <atomic>
#include <bit>
#include <cstdlib>
#include <memory>

EM_JS_DEPS(pageHelper, "$stringToNewUTF8,$UTF8ToString,malloc");

namespace konnex {

std::optional<std::string> runHelperOfThePage(const std::string& input,
                                              const std::function<bool()>& isGivenUp) {
    constexpr double millisecondsBetweenLooks = 10;
    // The page stores the address of the output here, or `failed`, and never touches it again.
    constexpr std::uint32_t failed = 1;
    std::atomic<std::uint32_t> reply = 0;
    // clang-format off
    MAIN_THREAD_EM_ASM({
        Module.page.runHelper($1, UTF8ToString($0), output => {
            const address = output === null ? $2 : stringToNewUTF8(output);
            const words = new Int32Array(wasmMemory.buffer);
            Atomics.store(words, $1 >>> 2, address);
            Atomics.notify(words, $1 >>> 2);
        });
    }, input.c_str(), &reply, failed);
    while (reply == 0) {
        if (isGivenUp())
            MAIN_THREAD_EM_ASM({ Module.page.endHelper($0); }, &reply);
        emscripten_futex_wait(&reply, 0, millisecondsBetweenLooks);
    }
    // clang-format on
    if (reply == failed)
        return std::nullopt;
    const std::unique_ptr<char, decltype(&std::free)> output(std::bit_cast<char*>(reply.load()), std::free);
    return output.get();
}

} // namespace konnex
