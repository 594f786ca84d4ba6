/* Memory between pages that fault: the program's own arrays, and the driver's images and buffers, which it gets from calloc. */
#include <dlfcn.h>
#include <sys/mman.h>
#include <unistd.h>

enum { GUARD = 64 << 10, MOST_CLIENT_BYTES = 1 << 20, MOST_POINTERS = 6 };

/* An array for each pointer of a call. It is mapped twice, so that an input can be read-only. */
static struct client_array {
    uint8_t *writable, *read_only;
} client_arrays[MOST_POINTERS];

static uint8_t *reserve(size_t size)
{
    return mmap(NULL, size, PROT_NONE, MAP_PRIVATE | MAP_ANONYMOUS | MAP_NORESERVE, -1, 0);
}

static void map_client_arrays(void)
{
    for (struct client_array *array = client_arrays; array < client_arrays + MOST_POINTERS; array++) {
        int file = memfd_create("client", 0);
        if (ftruncate(file, MOST_CLIENT_BYTES))
            fail("there is no memory for the arrays");
        uint8_t *first = reserve(MOST_CLIENT_BYTES + 2 * GUARD) + GUARD, *second = reserve(MOST_CLIENT_BYTES + 2 * GUARD) + GUARD;
        array->writable = mmap(first, MOST_CLIENT_BYTES, PROT_READ | PROT_WRITE, MAP_SHARED | MAP_FIXED, file, 0);
        array->read_only = mmap(second, MOST_CLIENT_BYTES, PROT_READ, MAP_SHARED | MAP_FIXED, file, 0);
    }
}

/* A block has a slot to itself, and slots are used in turn, so a block that was freed stays unmapped for long. Blocks larger than a
 * slot are refused, which keeps calls quick and tries the paths that run out of memory. */
enum { SLOTS = 2048, SLOT_SIZE = 4 << 20, MOST_GUARDED_BYTES = 64 << 20, SMALLEST_GUARDED = 64, CANARY = 0xCA };

static struct slot {
    uint8_t *block;
    size_t size;
    char made_in[sizeof last_call];
} slots[SLOTS];

static uint8_t *slot_memory;
static size_t guarded_bytes;
static long guarded_blocks;
static _Thread_local bool is_guarding, is_memory_scarce;

void *__libc_calloc(size_t count, size_t size);
void __libc_free(void *block);

static uint8_t *end_of(const struct slot *slot)
{
    return slot_memory + (slot - slots + 1) * (size_t)SLOT_SIZE - GUARD;
}

static uint8_t *page_of(uint8_t *address)
{
    return (uint8_t *)((uintptr_t)address & -(uintptr_t)getpagesize());
}

static bool is_in_driver(void *address)
{
    Dl_info found;
    return dladdr(address, &found) && strstr(found.dli_fname, "libGL.so");
}

void *calloc(size_t count, size_t size)
{
    if (!is_guarding || size != 1 || count < SMALLEST_GUARDED || !is_in_driver(__builtin_return_address(0)))
        return __libc_calloc(count, size);
    struct slot *slot = &slots[guarded_blocks++ % SLOTS];
    if (slot->block || count > SLOT_SIZE - 2 * GUARD || guarded_bytes + count > MOST_GUARDED_BYTES || (is_memory_scarce && one_in(4)))
        return NULL;

    /* 16 bytes into a cache line: a caller that aligns the block then has the least to spare at its end. */
    uint8_t *end = end_of(slot), *block = (uint8_t *)(((uintptr_t)end - count - 16) & -64) + 16, *first = page_of(block);
    if (mprotect(first, end - first, PROT_READ | PROT_WRITE))
        return NULL;
    memset(first, CANARY, block - first);
    memset(block + count, CANARY, end - block - count);
    slot->block = block;
    slot->size = count;
    strcpy(slot->made_in, last_call);
    guarded_bytes += count;
    return block;
}

static void check_canary(const uint8_t *from, const uint8_t *to)
{
    for (; from < to; from++) {
        if (*from != CANARY)
            fail("memory beside a block was written");
    }
}

void free(void *block)
{
    size_t index = ((uintptr_t)block - (uintptr_t)slot_memory) / SLOT_SIZE;
    if (!slot_memory || index >= SLOTS) {
        __libc_free(block);
        return;
    }
    struct slot *slot = &slots[index];
    if (slot->block != block)
        fail("a block was freed twice");
    uint8_t *first = page_of(block), *end = end_of(slot);
    check_canary(first, block);
    check_canary(slot->block + slot->size, end);
    mmap(first, end - first, PROT_NONE, MAP_PRIVATE | MAP_ANONYMOUS | MAP_NORESERVE | MAP_FIXED, -1, 0);
    guarded_bytes -= slot->size;
    slot->block = NULL;
}

static void check_all_freed(void)
{
    for (struct slot *slot = slots; guarded_bytes && slot < slots + SLOTS; slot++) {
        if (slot->block) {
            strcpy(last_call, slot->made_in);
            fail("a block was never freed; it was allocated");
        }
    }
}

static void set_up_guards(void)
{
    map_client_arrays();
    slot_memory = reserve((size_t)SLOTS * SLOT_SIZE);
}
