/* The differences that are a driver's own fault. docs/fuzzing.md explains each. */
static const char *drivers_fault(const struct image *image, int channel, const struct channel *expected, double actual)
{
    bool is_depth = image->format.numbers == DEPTH && channel == DEPTH_CHANNEL;
    double steps = fabs(expected->value - actual) * largest_in(image->format.bits[channel]);
    bool is_copied_as_float = image->samples || starts_with(context.renderer, "zink") || starts_with(context.renderer, "ANGLE");
    if (is_depth && is_copied_as_float && image->format.bits[channel] == 24 && steps < 2 && expected->is_written)
        return "24-bit depth is one step further off where the driver copies it as a float";

    /* The layer uploads it exactly, unless it has samples or a sharing context has deleted a binding that an upload would change. */
    if (is_depth && (image->samples || context.is_shared) && image->format.bits[channel] == 32 && steps <= 256 && expected->is_written)
        return "32-bit depth that is drawn has only the precision of a float";
    if (is_es() && !starts_with(context.renderer, "ANGLE") && image->format.numbers == SNORM && expected->value < 0 && actual == 0)
        return "Mesa reads negative signed normalized values as 0 in OpenGL ES";
    return NULL;
}

/* Words from the reasons that docs/layer.md lists for forwarding a clear. */
static const char *const reasons_to_forward[] = {
    "failed to link again",
    "deleted by another context",
    "another context has deleted the name in",
    "a layered attachment cannot be reached",
    "KHR_no_error context",
    "before version 3.1",
    "has lost its name",
    "had no clear when another list",
    "cannot render to this",
    "selection or feedback",
    "transform feedback",
    "signed normalized",
    "colours cannot be put aside",
};
