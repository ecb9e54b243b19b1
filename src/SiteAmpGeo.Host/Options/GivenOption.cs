namespace SiteAmpGeo.Host;

/// <summary>An option that was understood. Its items are values, or <see cref="InputSpec"/>s for data.</summary>
internal sealed record GivenOption(OptionDescriptor Descriptor, RawOption Raw, IReadOnlyList<object> Items)
{
    /// <summary>Null, with the faults noted, unless every item is understood.</summary>
    public static GivenOption? TryRead(OptionDescriptor descriptor, RawOption raw, List<string> faults)
    {
        var texts = ItemTexts(descriptor, raw);
        if (texts.Count == 0 || (texts.Count > 1 && !descriptor.TakesMany))
        {
            string wanted = descriptor.TakesMany ? "at least one value" : "one value";
            faults.Add($"{raw.Label} takes {wanted}, and was given {texts.Count}.");
            return null;
        }

        List<object> items = [];
        foreach (string text in texts)
        {
            try
            {
                items.Add(ReadItem(descriptor, text, raw.Folder));
            }
            catch (Exception error) when (error is FormatException or OverflowException or BadInputException)
            {
                faults.Add($"{raw.Label} cannot be '{text}'. {error.Message}");
            }
        }
        if (items.Count < texts.Count)
            return null;

        bool takesRasters = descriptor is { IsList: true, Kind: ValueKind.Surface };
        return new GivenOption(descriptor, raw, takesRasters ? [.. items.SelectMany(RasterFolder.Expand)] : items);
    }

    private static object ReadItem(OptionDescriptor descriptor, string text, string folder) =>
        descriptor.Kind is null ? descriptor.Parse(text) : InputSpec.Parse(text, descriptor, folder);

    private static IReadOnlyList<string> ItemTexts(OptionDescriptor descriptor, RawOption raw)
    {
        if (descriptor is { IsList: true, Kind: null } && !raw.IsArray)
            return [.. raw.Items.SelectMany(CommaList.Split)];
        if (descriptor.TakesMany && !raw.IsArray)
            return [.. raw.Items.SelectMany(new CommaList(descriptor, raw.Folder).SplitInputs)];

        // A type with its own syntax, such as an extent, takes an array as its comma-separated text.
        if (descriptor is { Type: OptionType.Text, IsList: false } && raw.IsArray)
            return [string.Join(',', raw.Items)];

        return raw.Items;
    }
}
