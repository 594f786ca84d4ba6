/* The differences that are a driver's own fault. docs/fuzzing.md explains each. */
static const char *drivers_fault(const struct image *image, int channel, const struct channel *expected, double actual)
{
    (void)channel;
    if (is_es() && image->format.numbers == SNORM && expected->value < 0 && actual == 0)
        return "Mesa reads negative signed normalized values as 0 in OpenGL ES";
    return NULL;
}
