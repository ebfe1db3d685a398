/* A folder as a FAT32 volume, judged by mtools and dosfstools. */
#include "emu/arduino/shield/folder.h"
#include "tests/support/shell.h"

#include <sys/mman.h>

static void save_as_image(const char *folder)
{
    const size_t in_use = 8 << 20;
    volume v;
    ck_assert(folder_to_volume(folder, &v));
    shell_write_bytes("card.img", v.bytes, in_use);
    ck_assert_int_eq(shell("truncate -s %zu card.img", v.size), 0);
    munmap(v.bytes, v.size);
}

START_TEST(other_tools_read_back_what_was_in_the_folder)
{
    shell_expect(
        0, "",
        "mkdir -p in/SUB/DEEPER out && cd in && seq 50000 >LONG.TXT && : >EMPTY && "
        "seq 9 >SUB/DEEPER/A.B && echo 1 >'A name of exactly 26 units' && "
        "echo 2 >caf\303\251.tar.gz && for i in $(seq 150); do echo $i >picture-$i.jpeg; done");
    save_as_image("in");
    shell_expect(0, "", "LC_ALL=C.UTF-8 mcopy -s -i card.img@@1M '::*' out && diff -r in out");
    shell_expect(0, "157 files",
                 "dd if=card.img of=part.img bs=1M skip=1 count=7 && "
                 "truncate -s 1023M part.img && " FSCK " -n part.img");
}
END_TEST

START_TEST(short_names_are_those_that_firmware_expects)
{
    shell_expect(0, "",
                 "mkdir in && cd in && echo plain >tree.jpg && echo first >reflection.gd2 && "
                 "echo second >reflectors.gd2 && echo hidden >.git");
    save_as_image("in");
    shell_expect(0, "plain\nfirst\nsecond\n",
                 "for name in TREE.JPG REFLEC~1.GD2 REFLEC~2.GD2; do "
                 "mtype -i card.img@@1M ::$name; done");
    shell_expect(0, " 3 files", "mdir -a -i card.img@@1M ::");
}
END_TEST

void add_tests(TCase *tests)
{
    shell_use(tests);
    tcase_add_test(tests, other_tools_read_back_what_was_in_the_folder);
    tcase_add_test(tests, short_names_are_those_that_firmware_expects);
}
