#include "core/syntax/source.h"
#include "tests/support/helpers.h"

#include <fmt/format.h>

namespace konnex::test {

namespace {

namespace fs = std::filesystem;
using namespace std::string_literals;

TEST(Saving, EveryFormOfAFileComesBackByteForByte) {
    for (const std::string& bytes :
         {"P\nQ\n"s, "P\r\nQ\r\n"s, "P\rQ\r"s, "\xEF\xBB\xBFP(é)\r\n"s, "P(caf\xE9,\x80)\r\n"s,
          "\xFF\xFEP\0\r\0\n\0\x35\xD8\x38\xDD"s, "\xFE\xFF\0P\0\n"s, "P\0(\0A\0)\0\n\0"s,
          "\xFF\xFE\0\0P\0\0\0\n\0\0\0"s, "\0\0\xFE\xFF\0\0\0P\0\0\0\n"s, "P\0\0\0\r\0\0\0"s,
          "\0\0\0P\0\0\0\r"s}) {
        const Decoded decoded = decode(bytes);
        EXPECT_THAT(decoded.text, Not(HasSubstr("\r")));
        EXPECT_THAT(decoded.text, Not(HasSubstr("\0"s)));
        EXPECT_EQ(encode(decoded.text, decoded.form), bytes);
    }
    EXPECT_EQ(decode("P\0\n\0Q\0\n\0"s).text, "P\nQ\n");
    EXPECT_EQ(decode("A\r\nB\nC\r\n").form.lineEnd, "\r\n");
}

TEST(Saving, ACharacterThatTheEncodingLacksIsKeptInUtf8) {
    Scratch scratch;
    const TextForm old = decode("caf\xE9\r\n").form;
    EXPECT_FALSE(writeText(scratch.path("a"), "café ←\n", old));
    EXPECT_EQ(textOfFile(scratch.path("a")), "café ←\r\n");
    EXPECT_EQ(encode("Ã©", old), std::nullopt) << "it would be read back as é";
}

TEST(Saving, KeepsPermissionsAndLinks) {
#ifdef _WIN32
    GTEST_SKIP() << "Windows has neither these permissions nor, with MinGW, symbolic links";
#endif
    Scratch scratch;
    const fs::path file = scratch.write("real/a.kx", "old");
    const fs::perms unusual = fs::perms::owner_all | fs::perms::group_read;
    fs::permissions(file, unusual);
    fs::create_symlink("real/a.kx", scratch.path("first"));
    fs::create_symlink("first", scratch.path("second"));
    writeAtomically(scratch.path("second"), "new");
    EXPECT_EQ(textOfFile(file), "new");
    EXPECT_EQ(fs::status(file).permissions(), unusual);
    EXPECT_EQ(fs::read_symlink(scratch.path("second")), "first");

    fs::remove(file);
    writeAtomically(scratch.path("second"), "again");
    EXPECT_EQ(textOfFile(file), "again");
    fs::create_symlink("circle", scratch.path("circle"));
    EXPECT_THROW(writeAtomically(scratch.path("circle"), "lost"), BadInput);
    EXPECT_TRUE(fs::is_symlink(scratch.path("circle")));
}

} // namespace

} // namespace konnex::test
