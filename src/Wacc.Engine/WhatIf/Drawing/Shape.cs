using Wacc.Language.Values;

namespace Wacc.Engine.WhatIf.Drawing;

/// <summary>What a node comes to over a block of draws.</summary>
internal abstract record Shape;

/// <summary>The same value at every draw.</summary>
internal sealed record Constant(Value Value) : Shape;

/// <summary>A register with a number for each draw, or with 1 and 0 for true and false. NaN stands for a fault.</summary>
internal sealed record Lane(int Register, bool IsTruth = false) : Shape;

/// <summary>A list or a column of constants and lanes.</summary>
internal sealed record Items(IReadOnlyList<Shape> Shapes, IReadOnlyList<string>? Rows) : Shape;

/// <summary>Missing at every draw, unless the evaluator would first meet a fault in one of these lanes.</summary>
internal sealed record Lacking(IReadOnlyList<Lane> Checked) : Shape;
