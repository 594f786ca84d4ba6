using System.Runtime.CompilerServices;

namespace OpenGlClearIcd;

/// <summary>The values of glGetError (table 2.3).</summary>
public enum ErrorCode : uint
{
    NoError = 0,
    InvalidEnum = GL_INVALID_ENUM,
    InvalidValue = GL_INVALID_VALUE,
    InvalidOperation = GL_INVALID_OPERATION,
    StackOverflow = GL_STACK_OVERFLOW,
    StackUnderflow = GL_STACK_UNDERFLOW,
    OutOfMemory = GL_OUT_OF_MEMORY,
    InvalidFramebufferOperation = GL_INVALID_FRAMEBUFFER_OPERATION,
}

/// <summary>
/// A GL error on its way to the entry point, which records it. Commands throw before they change anything (section 2.3.1).
/// </summary>
public class GLException(ErrorCode code, string message) : Exception(message)
{
    public ErrorCode Code { get; } = code;

    public static GLException InvalidEnum(GLenum value, [CallerArgumentExpression(nameof(value))] string parameter = "") =>
        new(ErrorCode.InvalidEnum, $"{value.Name()} is not a valid {parameter} here");

    public static GLException InvalidValue(string message) => new(ErrorCode.InvalidValue, message);

    public static GLException InvalidOperation(string message) => new(ErrorCode.InvalidOperation, message);

    public static GLException OutOfMemory(string message) => new(ErrorCode.OutOfMemory, message);

    public static GLException Incomplete(GLenum status) =>
        new(ErrorCode.InvalidFramebufferOperation, $"the framebuffer is not complete: {status.Name()}");

    public static void ThrowIfNegative(long value, [CallerArgumentExpression(nameof(value))] string parameter = "")
    {
        if (value < 0)
            throw InvalidValue($"{parameter} is negative");
    }

    /// <summary>The error that any exception becomes at the border with C.</summary>
    public static GLException From(Exception exception) => exception switch
    {
        GLException error => error,
        OutOfMemoryException or OverflowException => OutOfMemory("the memory cannot be had"),
        _ => new InternalErrorException(exception),
    };

    /// <summary>The error in words, for KHR_debug and explain mode.</summary>
    public string Describe(GLCommand command) => $"{command.Name()}: {((GLenum)Code).Name()}: {Message}";
}

/// <summary>A fault of this library, not of the program. It is always reported.</summary>
public sealed class InternalErrorException(Exception cause)
    : GLException(ErrorCode.InvalidOperation, $"internal error: {cause.GetType().Name}: {cause.Message}");
