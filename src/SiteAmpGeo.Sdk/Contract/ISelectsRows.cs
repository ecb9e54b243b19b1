namespace SiteAmpGeo.Sdk;

/// <summary>
/// Options that can tell which rows of a table their step will use, so that the others have no say in the map's extent
/// or projection. Without this, a row is taken as left out only if its required columns are empty.
/// </summary>
public interface ISelectsRows
{
    /// <summary>
    /// The host asks before it has chosen the plane, so measure no distances. An earlier step's surface is a stand-in
    /// that is 1 everywhere, and other tables, profiles, spectra and records are empty.
    /// </summary>
    /// <param name="table">One of the tables that these options hold.</param>
    /// <returns>Rows from 0, in any order.</returns>
    IEnumerable<int> RowsUsed(Table table);
}
