<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="nl_NL" sourcelanguage="en_GB">
<context>
    <name>Text</name>
    <message>
        <source>Selecting soundings</source>
        <translation>Dieptecijfers selecteren</translation>
    </message>
    <message>
        <source>Writing</source>
        <translation>Schrijven</translation>
    </message>
    <message>
        <source>unknown</source>
        <translation>onbekend</translation>
    </message>
    <message>
        <source>Turns hydrographic surveys into the bathymetry of nautical charts.</source>
        <translation>Maakt van hydrografische opnemingen de bathymetrie van zeekaarten.</translation>
    </message>
    <message>
        <source>The files of one survey, or a project.</source>
        <translation>De bestanden van één opneming, of een project.</translation>
    </message>
    <message>
        <source>Open the synthetic demo survey.</source>
        <translation>De synthetische demo-opneming openen.</translation>
    </message>
    <message>
        <source>The chart&apos;s scale: 20000 for 1:20 000.</source>
        <translation>De schaal van de kaart: 20000 voor 1:20 000.</translation>
    </message>
    <message>
        <source>Give either files or --demo, and for --scale a number such as 20000.</source>
        <translation>Geef bestanden of --demo, en voor --scale een getal zoals 20000.</translation>
    </message>
    <message>
        <source>There is no display to open the window on. leadline-cli needs none.</source>
        <translation>Er is geen scherm om het venster op te openen. leadline-cli heeft er geen nodig.</translation>
    </message>
    <message>
        <source>Unsafe soundings</source>
        <translation>Onveilige lodingen</translation>
    </message>
    <message>
        <source>Touching lines</source>
        <translation>Rakende lijnen</translation>
    </message>
    <message>
        <source>Broken depth areas</source>
        <translation>Ongeldige dieptegebieden</translation>
    </message>
    <message>
        <source>Overlapping figures</source>
        <translation>Overlappende cijfers</translation>
    </message>
    <message>
        <source>Hidden shoals</source>
        <translation>Verborgen ondiepten</translation>
    </message>
    <message>
        <source>Shoals without a sounding</source>
        <translation>Ondiepten zonder dieptecijfer</translation>
    </message>
    <message>
        <source>Seabed deeper than measured</source>
        <translation>Zeebodem dieper dan gemeten</translation>
    </message>
    <message>
        <source>Soundings off the chart</source>
        <translation>Lodingen buiten de kaart</translation>
    </message>
    <message>
        <source>Unresolved conflicts</source>
        <translation>Onopgeloste conflicten</translation>
    </message>
    <message>
        <source>Small rings</source>
        <translation>Kleine ringen</translation>
    </message>
    <message>
        <source>Crowded lines</source>
        <translation>Te dicht opeenliggende lijnen</translation>
    </message>
    <message>
        <source>Closed channels</source>
        <translation>Afgesloten geulen</translation>
    </message>
    <message>
        <source>Soundings at odds with their area</source>
        <translation>Dieptecijfers in strijd met hun gebied</translation>
    </message>
    <message>
        <source>Shoals removed by a filter</source>
        <translation>Door een filter verwijderde ondiepten</translation>
    </message>
    <message>
        <source>S-58 checks</source>
        <translation>S-58-controles</translation>
    </message>
    <message>
        <source>Vertical datums</source>
        <translation>Reductievlakken</translation>
    </message>
    <message>
        <source>Stray soundings</source>
        <translation>Losse lodingen</translation>
    </message>
    <message>
        <source>The %1 m ring is too small to hold a figure</source>
        <translation>De ring van %1 m is te klein voor een cijfer</translation>
    </message>
    <message>
        <source>The %1 m contour is too close to another line for %2 mm</source>
        <translation>De dieptelijn van %1 m ligt over %2 mm te dicht bij een andere lijn</translation>
    </message>
    <message>
        <source>%1 m measured where the chart promises %2 m (soundings: %3)</source>
        <translation>%1 m gemeten waar de kaart %2 m belooft (lodingen: %3)</translation>
    </message>
    <message>
        <source>In no depth area (soundings: %1)</source>
        <translation>In geen enkel dieptegebied (lodingen: %1)</translation>
    </message>
    <message>
        <source>Stray sounding at %1, %2, charted apart from the survey</source>
        <translation>Losse loding op %1, %2, los van de opneming gekarteerd</translation>
    </message>
    <message>
        <source>The figures %1 and %2 overlap</source>
        <translation>De cijfers %1 en %2 overlappen</translation>
    </message>
    <message>
        <source>A shoal of %1 m or less has no sounding</source>
        <translation>Een ondiepte van %1 m of minder heeft geen dieptecijfer</translation>
    </message>
    <message>
        <source>Two lines touch or cross</source>
        <translation>Twee lijnen raken of kruisen elkaar</translation>
    </message>
    <message>
        <source>A depth area disagrees with its contours</source>
        <translation>Een dieptegebied strookt niet met zijn dieptelijnen</translation>
    </message>
    <message>
        <source>The depth areas miss the surveyed area by %1 m²</source>
        <translation>De dieptegebieden wijken %1 m² af van het opgenomen gebied</translation>
    </message>
    <message>
        <source>Select two or more eminences to aggregate.</source>
        <translation>Selecteer twee of meer verhogingen om samen te voegen.</translation>
    </message>
    <message>
        <source>Only eminences bounded by the same level can be aggregated.</source>
        <translation>Alleen verhogingen die door hetzelfde niveau begrensd zijn, kunnen worden samengevoegd.</translation>
    </message>
    <message>
        <source>There is no shoaler level to change to.</source>
        <translation>Er is geen ondieper niveau.</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Verwijderen</translation>
    </message>
    <message>
        <source>Deform</source>
        <translation>Vervormen</translation>
    </message>
    <message>
        <source>Aggregate</source>
        <translation>Samenvoegen</translation>
    </message>
    <message>
        <source>Caricature</source>
        <translation>Karikaturiseren</translation>
    </message>
    <message>
        <source>Smooth</source>
        <translation>Effenen</translation>
    </message>
    <message>
        <source>Enlarge</source>
        <translation>Vergroten</translation>
    </message>
    <message>
        <source>Change depth</source>
        <translation>Diepte wijzigen</translation>
    </message>
    <message>
        <source>Select a feature first.</source>
        <translation>Selecteer eerst een vorm.</translation>
    </message>
    <message>
        <source>A whole patch of the survey has no contour to work on. Select a feature inside it.</source>
        <translation>Een heel vak van de opneming heeft geen dieptelijn om te bewerken. Selecteer een vorm erbinnen.</translation>
    </message>
    <message>
        <source>Only a depression can be deleted: deleting anything else would hide a shoal.</source>
        <translation>Alleen een kuil kan worden verwijderd: iets anders verwijderen zou een ondiepte verbergen.</translation>
    </message>
    <message>
        <source>This applies to eminences only: on anything else it would show more water than was measured.</source>
        <translation>Dit geldt alleen voor verhogingen: elders zou het meer water tonen dan gemeten is.</translation>
    </message>
    <message>
        <source>The eminence holds no sounding.</source>
        <translation>De verhoging bevat geen loding.</translation>
    </message>
    <message>
        <source>Generalising</source>
        <translation>Generaliseren</translation>
    </message>
    <message>
        <source>Left as it was</source>
        <translation>Ongewijzigd</translation>
    </message>
    <message>
        <source>Deleted</source>
        <translation>Verwijderd</translation>
    </message>
    <message>
        <source>Deformed</source>
        <translation>Vervormd</translation>
    </message>
    <message>
        <source>Aggregated</source>
        <translation>Samengevoegd</translation>
    </message>
    <message>
        <source>Caricatured</source>
        <translation>Gekarikaturiseerd</translation>
    </message>
    <message>
        <source>Stretch left out</source>
        <translation>Stuk weggelaten</translation>
    </message>
    <message>
        <source>No room between the contours of a steep slope</source>
        <translation>Geen ruimte tussen de dieptelijnen van een steile helling</translation>
    </message>
    <message>
        <source>Too small to hold a figure</source>
        <translation>Te klein voor een cijfer</translation>
    </message>
    <message>
        <source>Too close to its neighbour</source>
        <translation>Te dicht bij zijn buur</translation>
    </message>
    <message>
        <source>Too close to a shoaler contour</source>
        <translation>Te dicht bij een ondiepere dieptelijn</translation>
    </message>
    <message>
        <source>The disk is full.</source>
        <translation>De schijf is vol.</translation>
    </message>
    <message>
        <source>%1 is not a GeoPackage, Shapefile or GeoJSON name.</source>
        <translation>%1 is geen GeoPackage-, Shapefile- of GeoJSON-naam.</translation>
    </message>
    <message>
        <source>Positions cannot be converted from %1 to %2.</source>
        <translation>Posities kunnen niet van %1 naar %2 worden omgerekend.</translation>
    </message>
    <message>
        <source>The position %1, %2 does not fit the CRS.</source>
        <translation>De positie %1, %2 past niet in het CRS.</translation>
    </message>
    <message>
        <source>There is no such file: %1</source>
        <translation>Dit bestand bestaat niet: %1</translation>
    </message>
    <message>
        <source>%1 cannot be placed: only one of it and the survey has a CRS.</source>
        <translation>%1 kan niet worden geplaatst: van dit bestand en de opneming heeft er maar één een CRS.</translation>
    </message>
    <message>
        <source>%1 holds no %2 areas.</source>
        <translation>%1 bevat geen %2-gebieden.</translation>
    </message>
    <message>
        <source>%1 holds no polygons.</source>
        <translation>%1 bevat geen polygonen.</translation>
    </message>
    <message>
        <source>The grid is truncated or damaged: %1</source>
        <translation>Het raster is afgebroken of beschadigd: %1</translation>
    </message>
    <message>
        <source>The grid has no georeferencing.</source>
        <translation>Het raster heeft geen georeferentie.</translation>
    </message>
    <message>
        <source>The grid claims %1 by %2 cells; the limit is a million columns and four billion cells.</source>
        <translation>Het raster meldt %1 bij %2 cellen; de grens is een miljoen kolommen en vier miljard cellen.</translation>
    </message>
    <message>
        <source>Cells taken as empty because their value is no possible depth: %1.</source>
        <translation>Cellen die als leeg gelden omdat hun waarde geen mogelijke diepte is: %1.</translation>
    </message>
    <message>
        <source>The grid has no usable cell: all are empty.</source>
        <translation>Het raster heeft geen bruikbare cel: alle zijn leeg.</translation>
    </message>
    <message>
        <source>The S-102 file lacks %1.</source>
        <translation>In het S-102-bestand ontbreekt %1.</translation>
    </message>
    <message>
        <source>It has no depth grid of S-102 edition 2.1 to 3.0. Edition 2.0, which is positive up, is not read.</source>
        <translation>Het heeft geen diepteraster van S-102-editie 2.1 tot 3.0. Editie 2.0, positief naar boven, wordt niet gelezen.</translation>
    </message>
    <message>
        <source>It mixes vertical datums (%1). They are not reconciled.</source>
        <translation>Het mengt reductievlakken (%1). Die worden niet op elkaar afgestemd.</translation>
    </message>
    <message>
        <source>Cannot write %1: the folder %2 does not exist.</source>
        <translation>Kan %1 niet schrijven: de map %2 bestaat niet.</translation>
    </message>
    <message>
        <source>Cannot write %1: you have no permission to write to its folder.</source>
        <translation>Kan %1 niet schrijven: u mag niet in die map schrijven.</translation>
    </message>
    <message>
        <source>%1 exists already. Add --overwrite to replace it.</source>
        <translation>%1 bestaat al. Voeg --overwrite toe om het te vervangen.</translation>
    </message>
    <message>
        <source>Cannot write %1: it is a folder that holds other things.</source>
        <translation>Kan %1 niet schrijven: het is een map met andere inhoud.</translation>
    </message>
    <message>
        <source>Cannot write %1: it is a source of the survey.</source>
        <translation>Kan %1 niet schrijven: het is een bron van de opneming.</translation>
    </message>
    <message>
        <source>Cannot write %1: %2</source>
        <translation>Kan %1 niet schrijven: %2</translation>
    </message>
    <message>
        <source>%1 is not an XYZ, GeoTIFF or PLY name.</source>
        <translation>%1 is geen XYZ-, GeoTIFF- of PLY-naam.</translation>
    </message>
    <message>
        <source>It is not an ordinary file.</source>
        <translation>Het is geen gewoon bestand.</translation>
    </message>
    <message>
        <source>You have no permission to read it.</source>
        <translation>U mag het niet lezen.</translation>
    </message>
    <message>
        <source>The file is empty.</source>
        <translation>Het bestand is leeg.</translation>
    </message>
    <message>
        <source>Its own CRS, %1, is overridden by %2.</source>
        <translation>Het eigen CRS, %1, wordt vervangen door %2.</translation>
    </message>
    <message>
        <source>Longitude and latitude are taken as WGS 84.</source>
        <translation>Lengte en breedte worden opgevat als WGS 84.</translation>
    </message>
    <message>
        <source>It has no CRS, and its coordinates could be degrees or metres.</source>
        <translation>Het heeft geen CRS, en de coördinaten kunnen graden of meters zijn.</translation>
    </message>
    <message>
        <source>There is no CRS; coordinates are taken as local metres.</source>
        <translation>Er is geen CRS; coördinaten worden opgevat als lokale meters.</translation>
    </message>
    <message>
        <source>Its latitudes pass 90 degrees. Longitude must be x and latitude y.</source>
        <translation>De breedten gaan boven 90 graden. De lengte moet x zijn en de breedte y.</translation>
    </message>
    <message>
        <source>Its own depth unit is overridden.</source>
        <translation>De eigen diepte-eenheid wordt vervangen.</translation>
    </message>
    <message>
        <source>Its coordinates are in feet, and it does not say what unit its depths are in.</source>
        <translation>De coördinaten zijn in voeten, en de eenheid van de diepten staat er niet bij.</translation>
    </message>
    <message>
        <source>No unit is given; depths are taken as metres.</source>
        <translation>Er is geen eenheid gegeven; diepten worden opgevat als meters.</translation>
    </message>
    <message>
        <source>from %1 to %2</source>
        <translation>van %1 tot %2</translation>
    </message>
    <message>
        <source>No value is positive, so they are taken as elevations of the seabed, positive up.</source>
        <translation>Geen waarde is positief, dus gelden ze als hoogten van de zeebodem, positief naar boven.</translation>
    </message>
    <message>
        <source>No value is negative, so they are taken as depths, positive down.</source>
        <translation>Geen waarde is negatief, dus gelden ze als diepten, positief naar beneden.</translation>
    </message>
    <message>
        <source>All files</source>
        <translation>Alle bestanden</translation>
    </message>
    <message>
        <source>The demo survey is synthetic: not for navigation.</source>
        <translation>De demo-opneming is synthetisch: niet voor navigatie.</translation>
    </message>
    <message>
        <source>Reading the survey</source>
        <translation>Opneming lezen</translation>
    </message>
    <message>
        <source>Files with a CRS and files without one cannot form one survey.</source>
        <translation>Bestanden met en zonder CRS kunnen niet één opneming vormen.</translation>
    </message>
    <message>
        <source>Positions are projected from %1 to %2.</source>
        <translation>Posities worden geprojecteerd van %1 naar %2.</translation>
    </message>
    <message>
        <source>The files have different vertical datums (%1). They are not reconciled.</source>
        <translation>De bestanden hebben verschillende reductievlakken (%1). Die worden niet op elkaar afgestemd.</translation>
    </message>
    <message>
        <source>Indexing the soundings</source>
        <translation>Lodingen indexeren</translation>
    </message>
    <message>
        <source>Gaps of up to %1 m between soundings are bridged.</source>
        <translation>Gaten tot %1 m tussen lodingen worden overbrugd.</translation>
    </message>
    <message>
        <source>The gzip file is truncated or damaged.</source>
        <translation>Het gzip-bestand is afgebroken of beschadigd.</translation>
    </message>
    <message>
        <source>The header has %1 names but the rows have %2 values. Put names that hold spaces in quotes.</source>
        <translation>De kop heeft %1 namen maar de rijen hebben %2 waarden. Zet namen met spaties tussen aanhalingstekens.</translation>
    </message>
    <message>
        <source>Three columns must be chosen: x, y and z.</source>
        <translation>Er moeten drie kolommen worden gekozen: x, y en z.</translation>
    </message>
    <message>
        <source>There is no column &quot;%1&quot;. The file has %2 columns. %3</source>
        <translation>Er is geen kolom &quot;%1&quot;. Het bestand heeft %2 kolommen. %3</translation>
    </message>
    <message>
        <source>The x, y and z columns must be three different columns.</source>
        <translation>De kolommen x, y en z moeten drie verschillende kolommen zijn.</translation>
    </message>
    <message>
        <source>It has %1 columns of numbers and no header to say which are x, y and z.</source>
        <translation>Het heeft %1 kolommen met getallen en geen kop die zegt welke x, y en z zijn.</translation>
    </message>
    <message>
        <source>The header does not tell which columns of numbers are x, y and z: %1.</source>
        <translation>De kop zegt niet welke kolommen met getallen x, y en z zijn: %1.</translation>
    </message>
    <message>
        <source>It has no usable row: no line holds three numbers for x, y and z.</source>
        <translation>Het heeft geen bruikbare rij: geen regel bevat drie getallen voor x, y en z.</translation>
    </message>
    <message>
        <source>The columns chosen as x and y are named the other way round.</source>
        <translation>De kolommen die als x en y gekozen zijn, heten andersom.</translation>
    </message>
    <message>
        <source>Commas in numbers are taken as decimal marks.</source>
        <translation>Komma&apos;s in getallen gelden als decimaalteken.</translation>
    </message>
    <message>
        <source>There is no header; the columns of numbers are taken as x, y and z.</source>
        <translation>Er is geen kop; de kolommen met getallen gelden als x, y en z.</translation>
    </message>
    <message>
        <source>It has no usable row: no line has a position and a depth in the x, y and z columns.</source>
        <translation>Het heeft geen bruikbare rij: geen regel heeft een positie en een diepte in de kolommen x, y en z.</translation>
    </message>
    <message>
        <source>Rows left out for want of a usable position or depth: %1 (lines %2).</source>
        <translation>Rijen weggelaten bij gebrek aan een bruikbare positie of diepte: %1 (regels %2).</translation>
    </message>
    <message>
        <source>%1 is not a contour level: give metres to the centimetre at most, up to 12000.</source>
        <translation>%1 is geen niveau voor een dieptelijn: geef meters, hoogstens op de centimeter, tot 12000.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a contour level: give depths in metres, such as 2,5,10.</source>
        <translation>&quot;%1&quot; is geen niveau voor een dieptelijn: geef diepten in meters, zoals 2,5,10.</translation>
    </message>
    <message>
        <source>Eminence</source>
        <translation>Verhoging</translation>
    </message>
    <message>
        <source>Depression</source>
        <translation>Kuil</translation>
    </message>
    <message>
        <source>Undefined</source>
        <translation>Onbepaald</translation>
    </message>
    <message>
        <source>Tracing contours</source>
        <translation>Dieptelijnen trekken</translation>
    </message>
    <message>
        <source>UNVERIFIED: not checked against its survey, which is missing or has changed.</source>
        <translation>NIET GEVERIFIEERD: niet getoetst aan de opneming, die ontbreekt of gewijzigd is.</translation>
    </message>
    <message>
        <source>UNSAFE: hard findings: %1; soundings shoaler than charted: %2.</source>
        <translation>ONVEILIG: ernstige bevindingen: %1; lodingen ondieper dan gekarteerd: %2.</translation>
    </message>
    <message>
        <source>UNSAFE: the surface is deeper than measured in places.</source>
        <translation>ONVEILIG: het oppervlak ligt plaatselijk dieper dan gemeten.</translation>
    </message>
    <message>
        <source>The survey is missing or has changed. Relink it first.</source>
        <translation>De opneming ontbreekt of is gewijzigd. Koppel haar eerst opnieuw.</translation>
    </message>
    <message>
        <source>Saving the project</source>
        <translation>Project opslaan</translation>
    </message>
    <message>
        <source>Opening the project</source>
        <translation>Project openen</translation>
    </message>
    <message>
        <source>%1 is damaged or not a Leadline project (%2).</source>
        <translation>%1 is beschadigd of geen Leadline-project (%2).</translation>
    </message>
    <message>
        <source>%1 was saved by a newer version of Leadline, in format %2. This one reads format %3.</source>
        <translation>%1 is opgeslagen door een nieuwere versie van Leadline, in formaat %2. Deze leest formaat %3.</translation>
    </message>
    <message>
        <source>%1 is damaged or not a Leadline project.</source>
        <translation>%1 is beschadigd of geen Leadline-project.</translation>
    </message>
    <message>
        <source>An edit left the seabed up to %1 m deeper than measured</source>
        <translation>Een bewerking liet de zeebodem tot %1 m dieper dan gemeten</translation>
    </message>
    <message>
        <source>Checking the chart</source>
        <translation>Kaart controleren</translation>
    </message>
    <message>
        <source>Generalising closed a channel deeper than %1 m</source>
        <translation>Generaliseren sloot een geul dieper dan %1 m af</translation>
    </message>
    <message>
        <source>%1 at %2 m, on protected or hand-edited ground: %3</source>
        <translation>%1 op %2 m, op beschermde of met de hand bewerkte bodem: %3</translation>
    </message>
    <message>
        <source>The project&apos;s steps are in %1 coordinates and the survey is in %2 ones, so they cannot be placed on it.</source>
        <translation>De stappen van het project staan in %1-coördinaten en de opneming in %2, dus kunnen ze er niet op worden geplaatst.</translation>
    </message>
    <message>
        <source>The source %1 is missing.</source>
        <translation>De bron %1 ontbreekt.</translation>
    </message>
    <message>
        <source>The source %1 has changed since the project was saved.</source>
        <translation>De bron %1 is gewijzigd sinds het project is opgeslagen.</translation>
    </message>
    <message>
        <source>Smooth a region ×%1</source>
        <translation>Een gebied effenen ×%1</translation>
    </message>
    <message>
        <source>Smooth ×%1</source>
        <translation>Effenen ×%1</translation>
    </message>
    <message>
        <source>Densify</source>
        <translation>Verdichten</translation>
    </message>
    <message>
        <source>Restore the measured seabed</source>
        <translation>Gemeten zeebodem herstellen</translation>
    </message>
    <message>
        <source>Reshape</source>
        <translation>Hervormen</translation>
    </message>
    <message>
        <source>Move the %1 m contour</source>
        <translation>Dieptelijn van %1 m verplaatsen</translation>
    </message>
    <message>
        <source>Move the %1 m contour, guard off</source>
        <translation>Dieptelijn van %1 m verplaatsen, zonder beveiliging</translation>
    </message>
    <message>
        <source>Protect a zone</source>
        <translation>Een zone beschermen</translation>
    </message>
    <message>
        <source>Remove a protected zone</source>
        <translation>Een beschermde zone verwijderen</translation>
    </message>
    <message>
        <source>Feature: %1</source>
        <translation>Vorm: %1</translation>
    </message>
    <message>
        <source>Swap a sounding</source>
        <translation>Een dieptecijfer wisselen</translation>
    </message>
    <message>
        <source>Pin a sounding</source>
        <translation>Een dieptecijfer vastzetten</translation>
    </message>
    <message>
        <source>Remove a sounding</source>
        <translation>Een dieptecijfer verwijderen</translation>
    </message>
    <message>
        <source>Restore safety</source>
        <translation>Veiligheid herstellen</translation>
    </message>
    <message>
        <source>Simplify</source>
        <translation>Reduceren</translation>
    </message>
    <message>
        <source>Accept a finding</source>
        <translation>Een bevinding aanvaarden</translation>
    </message>
    <message>
        <source>Withdraw an acceptance</source>
        <translation>Een aanvaarding intrekken</translation>
    </message>
    <message>
        <source>Chart</source>
        <translation>Kaart</translation>
    </message>
    <message>
        <source>Label</source>
        <translation>Label</translation>
    </message>
    <message>
        <source>Safe</source>
        <translation>Veilig</translation>
    </message>
    <message>
        <source>Ladder</source>
        <translation>Ladder</translation>
    </message>
    <message>
        <source>Radius</source>
        <translation>Straal</translation>
    </message>
    <message>
        <source>Variable radius</source>
        <translation>Variabele straal</translation>
    </message>
    <message>
        <source>Grid</source>
        <translation>Raster</translation>
    </message>
    <message>
        <source>Selected</source>
        <translation>Geselecteerd</translation>
    </message>
    <message>
        <source>Least depth</source>
        <translation>Minste diepte</translation>
    </message>
    <message>
        <source>Controlling depth</source>
        <translation>Maatgevende diepte</translation>
    </message>
    <message>
        <source>Deep</source>
        <translation>Diep</translation>
    </message>
    <message>
        <source>Fill</source>
        <translation>Opvulling</translation>
    </message>
    <message>
        <source>Supporting</source>
        <translation>Ondersteunend</translation>
    </message>
    <message>
        <source>Prime shoal</source>
        <translation>Primaire ondiepte</translation>
    </message>
    <message>
        <source>Prime deep</source>
        <translation>Primair diep</translation>
    </message>
    <message>
        <source>Background</source>
        <translation>Achtergrond</translation>
    </message>
    <message>
        <source>Morphology</source>
        <translation>Morfologie</translation>
    </message>
    <message>
        <source>Pinned</source>
        <translation>Vastgezet</translation>
    </message>
    <message>
        <source>Building the surface</source>
        <translation>Oppervlak opbouwen</translation>
    </message>
    <message>
        <source>The scale must be a denominator from 1 to 1000000000, such as 20000 for 1:20 000.</source>
        <translation>De schaal moet een noemer van 1 tot 1000000000 zijn, zoals 20000 voor 1:20 000.</translation>
    </message>
    <message>
        <source>At scale 1:%1 the sheet would be too large: %2 by %3 m of paper, where the limit is %4 m a side. Choose 1:%5 or smaller, or remove stray soundings from the survey.</source>
        <translation>Op schaal 1:%1 zou het blad te groot zijn: %2 bij %3 m papier, terwijl de grens %4 m per zijde is. Kies 1:%5 of kleiner, of haal losse lodingen uit de opneming.</translation>
    </message>
    <message>
        <source>Densifying %1 vertices %2 times would pass the limit of %3 vertices.</source>
        <translation>%1 hoekpunten %2 keer verdichten zou de grens van %3 hoekpunten overschrijden.</translation>
    </message>
    <message>
        <source>Densifying</source>
        <translation>Verdichten</translation>
    </message>
    <message>
        <source>Making the surface safe</source>
        <translation>Oppervlak veilig maken</translation>
    </message>
    <message>
        <source>Smoothing</source>
        <translation>Effenen</translation>
    </message>
    <message>
        <source>A survey this large needs temporary space in %1: %2. Set TMPDIR to a folder with more room.</source>
        <translation>Zo&apos;n grote opneming heeft tijdelijke ruimte nodig in %1: %2. Zet TMPDIR op een map met meer ruimte.</translation>
    </message>
    <message>
        <source>A chart needs at least three soundings at different positions; the survey has %1.</source>
        <translation>Een kaart heeft minstens drie lodingen op verschillende posities nodig; de opneming heeft er %1.</translation>
    </message>
    <message>
        <source>All soundings lie on one straight line (they are collinear), so they span no area.</source>
        <translation>Alle lodingen liggen op één rechte lijn (ze zijn collineair) en beslaan dus geen gebied.</translation>
    </message>
    <message>
        <source>Finding the surveyed area</source>
        <translation>Opgenomen gebied bepalen</translation>
    </message>
    <message>
        <source>A maximum gap of %1 m joins nothing: the soundings are %2 m apart.</source>
        <translation>Een grootste gat van %1 m verbindt niets: de lodingen liggen %2 m uit elkaar.</translation>
    </message>
    <message>
        <source>%1 km</source>
        <translation>%1 km</translation>
    </message>
    <message>
        <source>%1 m</source>
        <translation>%1 m</translation>
    </message>
    <message>
        <source>French, Spanish and Dutch are machine-translated, and no native speaker has checked them. Where safety depends on the wording, go by the English.</source>
        <translation>Frans, Spaans en Nederlands zijn machinaal vertaald en door geen moedertaalspreker nagekeken. Ga uit van het Engels waar de veiligheid van de formulering afhangt.</translation>
    </message>
    <message>
        <source>&amp;Manual</source>
        <translation>&amp;Handleiding</translation>
    </message>
    <message>
        <source>&amp;Preferences…</source>
        <translation>&amp;Voorkeuren…</translation>
    </message>
    <message>
        <source>The views and tools</source>
        <translation>De weergaven en het gereedschap</translation>
    </message>
    <message>
        <source>%1 menu</source>
        <translation>Menu %1</translation>
    </message>
    <message>
        <source>The LAS file is truncated or damaged.</source>
        <translation>Het LAS-bestand is afgebroken of beschadigd.</translation>
    </message>
    <message>
        <source>LAZ is compressed, and no reader for it is packaged. Convert it to LAS with &quot;laszip -i survey.laz -o survey.las&quot; or &quot;pdal translate survey.laz survey.las&quot;.</source>
        <translation>LAZ is gecomprimeerd, en er is geen lezer voor meegeleverd. Zet het om naar LAS met &quot;laszip -i survey.laz -o survey.las&quot; of &quot;pdal translate survey.laz survey.las&quot;.</translation>
    </message>
    <message>
        <source>The LAS file is truncated: it claims %1 points and has room for %2.</source>
        <translation>Het LAS-bestand is afgebroken: het meldt %1 punten en heeft ruimte voor %2.</translation>
    </message>
    <message>
        <source>Points left out: %1 withheld, %2 classed as noise, %3 with no possible position or depth.</source>
        <translation>Weggelaten punten: %1 achtergehouden, %2 als ruis geclassificeerd, %3 zonder mogelijke positie of diepte.</translation>
    </message>
    <message>
        <source>It has no usable point.</source>
        <translation>Het heeft geen bruikbaar punt.</translation>
    </message>
    <message>
        <source>It is truncated or damaged. %1</source>
        <translation>Het is afgebroken of beschadigd. %1</translation>
    </message>
    <message>
        <source>Its soundings could be in any of these: %1.</source>
        <translation>De lodingen kunnen in elk van deze lagen staan: %1.</translation>
    </message>
    <message>
        <source>There is no field &quot;%1&quot;. The layer has: %2.</source>
        <translation>Er is geen veld &quot;%1&quot;. De laag heeft: %2.</translation>
    </message>
    <message>
        <source>Its points have no Z, and the depths could be in any of these fields: %1.</source>
        <translation>De punten hebben geen Z, en de diepten kunnen in elk van deze velden staan: %1.</translation>
    </message>
    <message>
        <source>The layer has no point with a usable depth.</source>
        <translation>De laag heeft geen punt met een bruikbare diepte.</translation>
    </message>
    <message>
        <source>Features left out for want of a usable point or depth: %1.</source>
        <translation>Objecten weggelaten bij gebrek aan een bruikbaar punt of een bruikbare diepte: %1.</translation>
    </message>
    <message>
        <source>The values are those of the field %1.</source>
        <translation>De waarden zijn die van het veld %1.</translation>
    </message>
    <message>
        <source>The values are the points&apos; Z.</source>
        <translation>De waarden zijn de Z van de punten.</translation>
    </message>
    <message>
        <source>%1 is not a vector file that Leadline reads, or is damaged.</source>
        <translation>%1 is geen vectorbestand dat Leadline leest, of is beschadigd.</translation>
    </message>
    <message>
        <source>%1 is truncated or damaged: %2</source>
        <translation>%1 is afgebroken of beschadigd: %2</translation>
    </message>
    <message>
        <source>The grid claims blocks of %1 by %2 cells, which are too large to read. Save it in tiles.</source>
        <translation>Het raster meldt blokken van %1 bij %2 cellen, te groot om te lezen. Sla het op in tegels.</translation>
    </message>
    <message>
        <source>It holds no grid.</source>
        <translation>Het bevat geen raster.</translation>
    </message>
    <message>
        <source>It holds several grids: %1.</source>
        <translation>Het bevat meerdere rasters: %1.</translation>
    </message>
    <message>
        <source>There is no band &quot;%1&quot;. The grid has %2.</source>
        <translation>Er is geen band &quot;%1&quot;. Het raster heeft %2.</translation>
    </message>
    <message>
        <source>Band %1 of %2 is taken as the depths.</source>
        <translation>Band %1 van %2 geldt als de diepten.</translation>
    </message>
    <message>
        <source>With a datum offset, the sign of the values (%1) does not tell whether they are depths or heights.</source>
        <translation>Met een verschuiving van het reductievlak zegt het teken van de waarden (%1) niet of het diepten of hoogten zijn.</translation>
    </message>
    <message>
        <source>%1 m is added to every depth to bring it to the chart&apos;s datum.</source>
        <translation>Bij elke diepte wordt %1 m opgeteld om haar tot het reductievlak van de kaart te herleiden.</translation>
    </message>
    <message>
        <source>Its own vertical datum, %1, is renamed %2. No depth changes.</source>
        <translation>Het eigen reductievlak, %1, wordt hernoemd tot %2. Geen diepte verandert.</translation>
    </message>
    <message>
        <source>Soundings left out under a superseding survey: %1.</source>
        <translation>Lodingen weggelaten onder een vervangende opneming: %1.</translation>
    </message>
    <message>
        <source>No sounding lies in the extent. Give it in the chart&apos;s coordinates (%1).</source>
        <translation>Er ligt geen loding binnen de begrenzing. Geef die in de coördinaten van de kaart (%1).</translation>
    </message>
    <message>
        <source>The survey is kept on disk. Every sounding is checked; figures are chosen from the shoalest in each cell of %1 m.</source>
        <translation>De opneming blijft op schijf. Elke loding wordt gecontroleerd; cijfers worden gekozen uit de ondiepste in elke cel van %1 m.</translation>
    </message>
    <message>
        <source>Soundings left out as far-off strays: %1 (the first at %2, %3).</source>
        <translation>Lodingen weggelaten als verre uitschieters: %1 (de eerste op %2, %3).</translation>
    </message>
    <message>
        <source>The land covers the whole survey.</source>
        <translation>Het land bedekt de hele opneming.</translation>
    </message>
    <message>
        <source>None of the land lies near the survey.</source>
        <translation>Niets van het land ligt bij de opneming.</translation>
    </message>
    <message>
        <source>Soundings left out because they lie on land: %1.</source>
        <translation>Lodingen weggelaten omdat ze op land liggen: %1.</translation>
    </message>
    <message>
        <source>It is not text, nor a grid or point file that Leadline reads, or it is damaged.</source>
        <translation>Het is geen tekst en geen raster- of puntenbestand dat Leadline leest, of het is beschadigd.</translation>
    </message>
    <message>
        <source>It has a line of more than a million characters, so it is no table of soundings.</source>
        <translation>Het heeft een regel van meer dan een miljoen tekens en is dus geen tabel met lodingen.</translation>
    </message>
    <message>
        <source>The survey does not reach into the extent.</source>
        <translation>De opneming reikt niet tot binnen de begrenzing.</translation>
    </message>
    <message>
        <source>line %1: %2</source>
        <translation>regel %1: %2</translation>
    </message>
    <message>
        <source>&quot;%1&quot; must be a table.</source>
        <translation>&quot;%1&quot; moet een tabel zijn.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a known key. Here the keys are: %2.</source>
        <translation>&quot;%1&quot; is geen bekende sleutel. Hier zijn de sleutels: %2.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; must be a number from %2 to %3.</source>
        <translation>&quot;%1&quot; moet een getal van %2 tot %3 zijn.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; must be text in quotes.</source>
        <translation>&quot;%1&quot; moet tekst tussen aanhalingstekens zijn.</translation>
    </message>
    <message>
        <source>&quot;levels.metres&quot; must be a list of depths, such as [2, 5, 10].</source>
        <translation>&quot;levels.metres&quot; moet een lijst van diepten zijn, zoals [2, 5, 10].</translation>
    </message>
    <message>
        <source>it is far too long to be a profile.</source>
        <translation>het is veel te lang om een profiel te zijn.</translation>
    </message>
    <message>
        <source>&quot;rounding&quot; must be &quot;decimetres&quot; or &quot;half-metres&quot;.</source>
        <translation>&quot;rounding&quot; moet &quot;decimetres&quot; of &quot;half-metres&quot; zijn.</translation>
    </message>
    <message>
        <source>Each series of levels starts with [[levels]].</source>
        <translation>Elke reeks niveaus begint met [[levels]].</translation>
    </message>
    <message>
        <source>There is no profile &quot;%1&quot;. Give a .toml file, or one of: %2.</source>
        <translation>Er is geen profiel &quot;%1&quot;. Geef een .toml-bestand, of een van: %2.</translation>
    </message>
    <message>
        <source>Thinning</source>
        <translation>Uitdunnen</translation>
    </message>
    <message>
        <source>A coherence threshold needs a survey that was read with its coherence column or band.</source>
        <translation>Een coherentiedrempel vraagt een opneming die met haar coherentiekolom of -band is gelezen.</translation>
    </message>
    <message>
        <source>Weights need a survey that was read with its coherence column or band, or a BAG or S-102 file with uncertainty.</source>
        <translation>Gewichten vragen een opneming die met haar coherentiekolom of -band is gelezen, of een BAG- of S-102-bestand met onzekerheid.</translation>
    </message>
    <message>
        <source>Filtering</source>
        <translation>Filteren</translation>
    </message>
    <message>
        <source>Fewer than three soundings reach the coherence threshold.</source>
        <translation>Minder dan drie lodingen halen de coherentiedrempel.</translation>
    </message>
    <message>
        <source>Refining</source>
        <translation>Verfijnen</translation>
    </message>
    <message>
        <source>The soundings to simplify lie on one line.</source>
        <translation>De te reduceren lodingen liggen op één lijn.</translation>
    </message>
    <message>
        <source>The number of points or the error to stop at must be above zero.</source>
        <translation>Het aantal punten of de fout om bij te stoppen moet groter dan nul zijn.</translation>
    </message>
    <message>
        <source>Sorting the soundings</source>
        <translation>Lodingen sorteren</translation>
    </message>
    <message>
        <source>Measuring the errors</source>
        <translation>Fouten meten</translation>
    </message>
    <message>
        <source>The chart holds too few soundings to simplify.</source>
        <translation>De kaart bevat te weinig lodingen om te reduceren.</translation>
    </message>
    <message>
        <source>%1 m shoaler</source>
        <translation>%1 m ondieper</translation>
    </message>
    <message>
        <source>%1 m deeper</source>
        <translation>%1 m dieper</translation>
    </message>
    <message>
        <source>Surface against soundings</source>
        <translation>Oppervlak tegenover lodingen</translation>
    </message>
    <message>
        <source>The vertical datums of the chart and the survey are both unknown</source>
        <translation>De reductievlakken van de kaart en de opneming zijn beide onbekend</translation>
    </message>
    <message>
        <source>The survey&apos;s vertical datum is %1, and the chart&apos;s is unknown</source>
        <translation>Het reductievlak van de opneming is %1, en dat van de kaart is onbekend</translation>
    </message>
    <message>
        <source>The chart&apos;s vertical datum is %1, and the survey&apos;s is unknown</source>
        <translation>Het reductievlak van de kaart is %1, en dat van de opneming is onbekend</translation>
    </message>
    <message>
        <source>The chart&apos;s vertical datum is %1, but the survey&apos;s is %2</source>
        <translation>Het reductievlak van de kaart is %1, maar dat van de opneming is %2</translation>
    </message>
    <message>
        <source>%1. Depths were compared as they stand.</source>
        <translation>%1. De diepten zijn vergeleken zoals ze zijn.</translation>
    </message>
    <message>
        <source>Beyond the bounds of the chart, and not checked (soundings: %1)</source>
        <translation>Buiten de grenzen van de kaart, en niet gecontroleerd (lodingen: %1)</translation>
    </message>
    <message>
        <source>The outline of a depth area crosses itself, or has a hole astray</source>
        <translation>De omtrek van een dieptegebied kruist zichzelf, of heeft een verdwaald gat</translation>
    </message>
    <message>
        <source>A depth area overlaps another, or land</source>
        <translation>Een dieptegebied overlapt een ander, of land</translation>
    </message>
    <message>
        <source>The depth areas leave a gap in the coverage</source>
        <translation>De dieptegebieden laten een gat in de dekking</translation>
    </message>
    <message>
        <source>S-58 check %1: %2</source>
        <translation>S-58-controle %1: %2</translation>
    </message>
    <message>
        <source>the %1 m contour lies in an area of other depths</source>
        <translation>de dieptelijn van %1 m ligt in een gebied met andere diepten</translation>
    </message>
    <message>
        <source>the %1 m contour runs over land</source>
        <translation>de dieptelijn van %1 m loopt over land</translation>
    </message>
    <message>
        <source>the %1 m contour runs outside the coverage</source>
        <translation>de dieptelijn van %1 m loopt buiten de dekking</translation>
    </message>
    <message>
        <source>the %1 m contour runs along the limit of the data</source>
        <translation>de dieptelijn van %1 m loopt langs de grens van de gegevens</translation>
    </message>
    <message>
        <source>the %1 m contour divides areas that part at another depth</source>
        <translation>de dieptelijn van %1 m scheidt gebieden die op een andere diepte aansluiten</translation>
    </message>
    <message>
        <source>the %1 m contour does not lie between two areas</source>
        <translation>de dieptelijn van %1 m ligt niet tussen twee gebieden</translation>
    </message>
    <message>
        <source>an area lacks its range of depths</source>
        <translation>een gebied mist zijn dieptebereik</translation>
    </message>
    <message>
        <source>an area&apos;s depths run from %1 to %2 m</source>
        <translation>de diepten van een gebied lopen van %1 tot %2 m</translation>
    </message>
    <message>
        <source>an area begins at %1 m, which is no contour&apos;s depth</source>
        <translation>een gebied begint op %1 m, de diepte van geen enkele dieptelijn</translation>
    </message>
    <message>
        <source>a depth area reaches outside the coverage</source>
        <translation>een dieptegebied reikt buiten de dekking</translation>
    </message>
    <message>
        <source>a depth area has no zone of confidence</source>
        <translation>een dieptegebied heeft geen betrouwbaarheidszone</translation>
    </message>
    <message>
        <source>the sounding %1 shares its position with another</source>
        <translation>het dieptecijfer %1 deelt zijn positie met een ander</translation>
    </message>
    <message>
        <source>the sounding %1 lies outside the coverage</source>
        <translation>het dieptecijfer %1 ligt buiten de dekking</translation>
    </message>
    <message>
        <source>the sounding %1 lies on the deep side of its own contour</source>
        <translation>het dieptecijfer %1 ligt aan de diepe kant van zijn eigen dieptelijn</translation>
    </message>
    <message>
        <source>vertices of contours are closer than 0.3 mm (places: %1)</source>
        <translation>hoekpunten van dieptelijnen liggen dichter dan 0,3 mm bijeen (plaatsen: %1)</translation>
    </message>
    <message>
        <source>The figure %1 stands in an area that promises %2 m</source>
        <translation>Het cijfer %1 staat in een gebied dat %2 m belooft</translation>
    </message>
    <message>
        <source>%1 m is shoaler than the %2 m that the figures and contours around it suggest</source>
        <translation>%1 m is ondieper dan de %2 m die de cijfers en dieptelijnen eromheen doen vermoeden</translation>
    </message>
    <message>
        <source>Leadline</source>
        <translation>Leadline</translation>
    </message>
    <message>
        <source>Virtual gridding</source>
        <translation>Virtueel rasteren</translation>
    </message>
    <message>
        <source>Maximum rasterisation</source>
        <translation>Rasteren op maximum</translation>
    </message>
    <message>
        <source>Raster coarsening</source>
        <translation>Raster vergroven</translation>
    </message>
    <message>
        <source>IDW</source>
        <translation>IDW</translation>
    </message>
    <message>
        <source>TIN simplification</source>
        <translation>TIN-reductie</translation>
    </message>
    <message>
        <source>Double buffering</source>
        <translation>Dubbel bufferen</translation>
    </message>
    <message>
        <source>Methods can only be compared on a survey.</source>
        <translation>Methoden kunnen alleen op een opneming worden vergeleken.</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Methode</translation>
    </message>
    <message>
        <source>Unsafe</source>
        <translation>Onveilig</translation>
    </message>
    <message>
        <source>Worst, m</source>
        <translation>Ergste, m</translation>
    </message>
    <message>
        <source>Given away, %</source>
        <translation>Prijsgegeven, %</translation>
    </message>
    <message>
        <source>Crowded, mm</source>
        <translation>Te dicht, mm</translation>
    </message>
    <message>
        <source>Corners</source>
        <translation>Knikken</translation>
    </message>
    <message>
        <source>RMS, m</source>
        <translation>RMS, m</translation>
    </message>
    <message>
        <source>Checking what was written</source>
        <translation>Controleren wat geschreven is</translation>
    </message>
    <message>
        <source>%1 is not a GeoPackage, Shapefile, GeoJSON, S-57 or DXF name.</source>
        <translation>%1 is geen GeoPackage-, Shapefile-, GeoJSON-, S-57- of DXF-naam.</translation>
    </message>
    <message>
        <source>Cannot write %1: readers would apply %2 to it, which is an update of another cell.</source>
        <translation>Kan %1 niet schrijven: lezers zouden er %2 op toepassen, een update van een andere cel.</translation>
    </message>
    <message>
        <source>%1 is not a chart that Leadline reads, or is damaged.</source>
        <translation>%1 is geen kaart die Leadline leest, of is beschadigd.</translation>
    </message>
    <message>
        <source>Reading the chart</source>
        <translation>Kaart lezen</translation>
    </message>
    <message>
        <source>%1 holds no depth areas, contours or soundings.</source>
        <translation>%1 bevat geen dieptegebieden, dieptelijnen of dieptecijfers.</translation>
    </message>
    <message>
        <source>Features of the chart left out because they have no shape or no depth: %1.</source>
        <translation>Objecten van de kaart weggelaten omdat ze geen vorm of geen diepte hebben: %1.</translation>
    </message>
    <message>
        <source>The chart carries a warning: %1</source>
        <translation>De kaart draagt een waarschuwing: %1</translation>
    </message>
    <message>
        <source>The layers of %1 are not all in one CRS.</source>
        <translation>De lagen van %1 staan niet alle in één CRS.</translation>
    </message>
    <message>
        <source>%1 holds positions that are no place on a map.</source>
        <translation>%1 bevat posities die geen plaats op een kaart zijn.</translation>
    </message>
    <message>
        <source>%1 cannot be placed: it names no CRS.</source>
        <translation>%1 kan niet worden geplaatst: het noemt geen CRS.</translation>
    </message>
    <message>
        <source>The chart names no scale. 1:%1 was taken, which suits its size.</source>
        <translation>De kaart noemt geen schaal. Er is 1:%1 genomen, wat bij haar grootte past.</translation>
    </message>
    <message>
        <source>A chart&apos;s depths cannot be shifted to another datum. Give the offset to the survey instead.</source>
        <translation>De diepten van een kaart kunnen niet naar een ander reductievlak worden verschoven. Geef de verschuiving aan de opneming.</translation>
    </message>
    <message>
        <source>The drawing was not written whole. Is the disk full? %1</source>
        <translation>De tekening is niet in haar geheel geschreven. Is de schijf vol? %1</translation>
    </message>
    <message>
        <source>1:%1, %2. Figures are depths in metres; Z is elevation.</source>
        <translation>1:%1, %2. Cijfers zijn diepten in meters; Z is hoogte.</translation>
    </message>
    <message>
        <source>Vertical datum: %1</source>
        <translation>Reductievlak: %1</translation>
    </message>
    <message>
        <source>%1 is not a GeoPackage, CSV or JSON name.</source>
        <translation>%1 is geen GeoPackage-, CSV- of JSON-naam.</translation>
    </message>
    <message>
        <source>Features of the layer %1 left out because they have no depth: %2.</source>
        <translation>Objecten van de laag %1 weggelaten omdat ze geen diepte hebben: %2.</translation>
    </message>
    <message>
        <source>The layer %1 of %2 has no field of numbers called %3.</source>
        <translation>De laag %1 van %2 heeft geen getalveld met de naam %3.</translation>
    </message>
    <message>
        <source>The layer %1 of %2 has no depths.</source>
        <translation>De laag %1 van %2 heeft geen diepten.</translation>
    </message>
    <message>
        <source>%1 Its fields of numbers are: %2.</source>
        <translation>%1 De getalvelden zijn: %2.</translation>
    </message>
    <message>
        <source>It is not clear which field of the layer %1 of %2 holds the depths.</source>
        <translation>Het is niet duidelijk welk veld van de laag %1 van %2 de diepten bevat.</translation>
    </message>
    <message>
        <source>S-57 holds longitude and latitude, and this chart is in local metres. Import the survey with its CRS.</source>
        <translation>S-57 bevat lengte en breedte, en deze kaart is in lokale meters. Importeer de opneming met haar CRS.</translation>
    </message>
    <message>
        <source>An S-57 cell cannot lie across 180 degrees, or around a pole. Chart each side as a sheet of its own.</source>
        <translation>Een S-57-cel kan niet over 180 graden of rond een pool liggen. Karteer elke kant als een eigen blad.</translation>
    </message>
    <message>
        <source>%1 is an update. Open its base cell, which ends in .000.</source>
        <translation>%1 is een update. Open de basiscel, die op .000 eindigt.</translation>
    </message>
    <message>
        <source>The depths of %1 are not in metres.</source>
        <translation>De diepten van %1 zijn niet in meters.</translation>
    </message>
    <message>
        <source>The cell was read with its updates, up to number %1.</source>
        <translation>De cel is gelezen met haar updates, tot en met nummer %1.</translation>
    </message>
    <message>
        <source>The cell cannot be written: %1</source>
        <translation>De cel kan niet worden geschreven: %1</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a producer code: give two letters or digits, such as AA.</source>
        <translation>&quot;%1&quot; is geen producentcode: geef twee letters of cijfers, zoals AA.</translation>
    </message>
    <message>
        <source>the cell is larger than 5 MB</source>
        <translation>de cel is groter dan 5 MB</translation>
    </message>
    <message>
        <source>the file&apos;s name should be like %1</source>
        <translation>de bestandsnaam hoort te lijken op %1</translation>
    </message>
    <message>
        <source>%1 is not a known producer code</source>
        <translation>%1 is geen bekende producentcode</translation>
    </message>
    <message>
        <source>the file&apos;s name does not start with the producer code</source>
        <translation>de bestandsnaam begint niet met de producentcode</translation>
    </message>
    <message>
        <source>This is a cell of bathymetry, and not a certified ENC. No independent validator has checked it.</source>
        <translation>Dit is een cel met bathymetrie, geen gecertificeerde ENC. Geen onafhankelijke validator heeft haar gecontroleerd.</translation>
    </message>
    <message>
        <source>S-58 checks met by the way it is built: %1.</source>
        <translation>S-58-controles waaraan door de opbouw is voldaan: %1.</translation>
    </message>
    <message>
        <source>S-58 checks met, as tested on the written cell: %1.</source>
        <translation>S-58-controles waaraan is voldaan, getoetst op de geschreven cel: %1.</translation>
    </message>
    <message>
        <source>It has hard findings, so no S-58 check is claimed for it.</source>
        <translation>Ze heeft ernstige bevindingen, dus wordt er geen S-58-controle voor geclaimd.</translation>
    </message>
    <message>
        <source>Not met: %1.</source>
        <translation>Niet voldaan: %1.</translation>
    </message>
    <message>
        <source>At 1:%1 the chart spans no area.</source>
        <translation>Op 1:%1 beslaat de kaart geen gebied.</translation>
    </message>
    <message>
        <source>There is no survey. A chart made from this one is checked against it alone.</source>
        <translation>Er is geen opneming. Een kaart die van deze gemaakt is, wordt alleen aan haar getoetst.</translation>
    </message>
    <message>
        <source>With no depth areas, the shoal side of a contour is told from its neighbours. Where they do not tell, it is the inside of a ring, or the left of a line.</source>
        <translation>Zonder dieptegebieden volgt de ondiepe kant van een dieptelijn uit haar buren. Waar die het niet zeggen, is het de binnenkant van een ring of de linkerkant van een lijn.</translation>
    </message>
    <message>
        <source>A filter removed a shoal of %1 m, %2 m shoaler than what is left</source>
        <translation>Een filter verwijderde een ondiepte van %1 m, %2 m ondieper dan wat over is</translation>
    </message>
    <message>
        <source>Only one existing chart can be opened at a time.</source>
        <translation>Er kan maar één bestaande kaart tegelijk open zijn.</translation>
    </message>
    <message>
        <source>Land and an extent apply to a survey, and there is only a chart.</source>
        <translation>Land en een begrenzing gelden voor een opneming, en er is alleen een kaart.</translation>
    </message>
    <message>
        <source>Error of the surface</source>
        <translation>Fout van het oppervlak</translation>
    </message>
    <message>
        <source>Sounding less surface, in metres. Red is deeper than measured. Boxes span the quartiles, and whiskers all but a hundredth at each end. Leadline&apos;s surface is the smoothed one, before its contours are generalised. Double buffering has none.</source>
        <translation>Loding min oppervlak, in meters. Rood is dieper dan gemeten. De dozen beslaan de kwartielen, en de snorharen alles op een honderdste aan elk eind na. Het oppervlak van Leadline is het geëffende, voordat de dieptelijnen gegeneraliseerd zijn. Dubbel bufferen heeft er geen.</translation>
    </message>
    <message>
        <source>Scale</source>
        <translation>Schaal</translation>
    </message>
    <message>
        <source>Source soundings</source>
        <translation>Bronlodingen</translation>
    </message>
    <message>
        <source>Cell size and buffer radius</source>
        <translation>Celgrootte en bufferstraal</translation>
    </message>
    <message>
        <source>Safety and legibility</source>
        <translation>Veiligheid en leesbaarheid</translation>
    </message>
    <message>
        <source>The same ground by each method</source>
        <translation>Dezelfde bodem volgens elke methode</translation>
    </message>
    <message>
        <source>At chart scale. A red cross is a sounding shoaler than its depth area promises.</source>
        <translation>Op kaartschaal. Een rood kruis is een loding die ondieper is dan haar dieptegebied belooft.</translation>
    </message>
    <message>
        <source>Unsafe soundings on the whole chart: %1</source>
        <translation>Onveilige lodingen op de hele kaart: %1</translation>
    </message>
    <message>
        <source>A comparison is written as .pdf, .csv or .json, not as %1.</source>
        <translation>Een vergelijking wordt geschreven als .pdf, .csv of .json, niet als %1.</translation>
    </message>
    <message>
        <source>Comparison of methods</source>
        <translation>Vergelijking van methoden</translation>
    </message>
    <message>
        <source>The format of %1 is unknown. Use the extension .gpkg, .shp, .geojson, .000 or .dxf for the chart, .pdf or .svg for a sheet, .png for a picture, .csv for the soundings, .xyz, .tif or .ply for the surface, or .leadline for the project.</source>
        <translation>Het formaat van %1 is onbekend. Gebruik de extensie .gpkg, .shp, .geojson, .000 of .dxf voor de kaart, .pdf of .svg voor een blad, .png voor een afbeelding, .csv voor de dieptecijfers, .xyz, .tif of .ply voor het oppervlak, of .leadline voor het project.</translation>
    </message>
    <message>
        <source>An existing chart has no surface. Show Leadline&apos;s chart to export its surface.</source>
        <translation>Een bestaande kaart heeft geen oppervlak. Toon de kaart van Leadline om haar oppervlak te exporteren.</translation>
    </message>
    <message>
        <source>Findings are written as .pdf, .gpkg, .csv or .json, not as %1.</source>
        <translation>Bevindingen worden geschreven als .pdf, .gpkg, .csv of .json, niet als %1.</translation>
    </message>
    <message>
        <source>%1 m E</source>
        <translation>%1 m O</translation>
    </message>
    <message>
        <source>%1 m N</source>
        <translation>%1 m N</translation>
    </message>
    <message>
        <source>E</source>
        <comment>east</comment>
        <translation>O</translation>
    </message>
    <message>
        <source>W</source>
        <comment>west</comment>
        <translation>W</translation>
    </message>
    <message>
        <source>N</source>
        <comment>north</comment>
        <translation>N</translation>
    </message>
    <message>
        <source>S</source>
        <comment>south</comment>
        <translation>Z</translation>
    </message>
    <message>
        <source>Page %1</source>
        <translation>Pagina %1</translation>
    </message>
    <message>
        <source>Hard</source>
        <translation>Ernstig</translation>
    </message>
    <message>
        <source>Warning</source>
        <translation>Waarschuwing</translation>
    </message>
    <message>
        <source>Notice</source>
        <translation>Opmerking</translation>
    </message>
    <message>
        <source>FAILED: hard findings: %1; soundings shoaler than charted: %2.</source>
        <translation>AFGEKEURD: ernstige bevindingen: %1; lodingen ondieper dan gekarteerd: %2.</translation>
    </message>
    <message>
        <source>FAILED: hard findings: %1. Not checked against a survey.</source>
        <translation>AFGEKEURD: ernstige bevindingen: %1. Niet getoetst aan een opneming.</translation>
    </message>
    <message>
        <source>UNVERIFIED: no hard findings, but not checked against a survey.</source>
        <translation>NIET GEVERIFIEERD: geen ernstige bevindingen, maar niet getoetst aan een opneming.</translation>
    </message>
    <message>
        <source>PASSED: no hard findings, and no sounding is shoaler than charted.</source>
        <translation>GOEDGEKEURD: geen ernstige bevindingen, en geen loding is ondieper dan gekarteerd.</translation>
    </message>
    <message>
        <source>Written %1 UTC.</source>
        <translation>Geschreven op %1 UTC.</translation>
    </message>
    <message>
        <source>Counts</source>
        <translation>Aantallen</translation>
    </message>
    <message>
        <source>Depth areas: %1; contours: %2; soundings: %3</source>
        <translation>Dieptegebieden: %1; dieptelijnen: %2; dieptecijfers: %3</translation>
    </message>
    <message>
        <source>Shoaler than charted</source>
        <translation>Ondieper dan gekarteerd</translation>
    </message>
    <message>
        <source>Water given away</source>
        <translation>Prijsgegeven water</translation>
    </message>
    <message>
        <source>%1% of the source soundings are deeper than their area says</source>
        <translation>%1% van de bronlodingen is dieper dan hun gebied aangeeft</translation>
    </message>
    <message>
        <source>Findings</source>
        <translation>Bevindingen</translation>
    </message>
    <message>
        <source>Nothing was found.</source>
        <translation>Er is niets gevonden.</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Soort</translation>
    </message>
    <message>
        <source>Severity</source>
        <translation>Ernst</translation>
    </message>
    <message>
        <source>Found</source>
        <translation>Gevonden</translation>
    </message>
    <message>
        <source>Accepted</source>
        <translation>Aanvaard</translation>
    </message>
    <message>
        <source>Sources</source>
        <translation>Bronnen</translation>
    </message>
    <message>
        <source>Synthetic demo</source>
        <translation>Synthetische demo</translation>
    </message>
    <message>
        <source>Survey</source>
        <translation>Opneming</translation>
    </message>
    <message>
        <source>Assumptions</source>
        <translation>Aannames</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>Instellingen</translation>
    </message>
    <message>
        <source>CRS</source>
        <translation>CRS</translation>
    </message>
    <message>
        <source>Vertical datum of the chart</source>
        <translation>Reductievlak van de kaart</translation>
    </message>
    <message>
        <source>Vertical datum of the survey</source>
        <translation>Reductievlak van de opneming</translation>
    </message>
    <message>
        <source>Contours, m</source>
        <translation>Dieptelijnen, m</translation>
    </message>
    <message>
        <source>none</source>
        <translation>geen</translation>
    </message>
    <message>
        <source>Safety contour</source>
        <translation>Veiligheidsdieptelijn</translation>
    </message>
    <message>
        <source>Ring radius %1 mm, line distance %2 mm, aggregation %3 mm</source>
        <translation>Ringstraal %1 mm, lijnafstand %2 mm, samenvoeging %3 mm</translation>
    </message>
    <message>
        <source>off</source>
        <translation>uit</translation>
    </message>
    <message>
        <source>Sounding method</source>
        <translation>Selectiemethode</translation>
    </message>
    <message>
        <source>Depths from 21 to 31 m</source>
        <translation>Diepten van 21 tot 31 m</translation>
    </message>
    <message>
        <source>in decimetres</source>
        <translation>in decimeters</translation>
    </message>
    <message>
        <source>in half metres</source>
        <translation>in halve meters</translation>
    </message>
    <message>
        <source>Zone of confidence</source>
        <translation>Betrouwbaarheidszone</translation>
    </message>
    <message>
        <source>Office profile</source>
        <translation>Dienstprofiel</translation>
    </message>
    <message>
        <source>Edits</source>
        <translation>Bewerkingen</translation>
    </message>
    <message>
        <source>Writing the report</source>
        <translation>Rapport schrijven</translation>
    </message>
    <message>
        <source>Accepted: %1</source>
        <translation>Aanvaard: %1</translation>
    </message>
    <message>
        <source>Accepted findings</source>
        <translation>Aanvaarde bevindingen</translation>
    </message>
    <message>
        <source>Finding</source>
        <translation>Bevinding</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Notitie</translation>
    </message>
    <message>
        <source>%1 (%2 times)</source>
        <translation>%1 (%2 keer)</translation>
    </message>
    <message>
        <source>Quality assurance report</source>
        <translation>Kwaliteitsrapport</translation>
    </message>
    <message>
        <source>km</source>
        <translation>km</translation>
    </message>
    <message>
        <source>m</source>
        <translation>m</translation>
    </message>
    <message>
        <source>Depths in metres below an unknown datum</source>
        <translation>Diepten in meters onder een onbekend reductievlak</translation>
    </message>
    <message>
        <source>Depths in metres below %1</source>
        <translation>Diepten in meters onder %1</translation>
    </message>
    <message>
        <source>Scale 1:%1</source>
        <translation>Schaal 1:%1</translation>
    </message>
    <message>
        <source>Positions are local metres.</source>
        <translation>Posities zijn lokale meters.</translation>
    </message>
    <message>
        <source>Projection: %1. Graticule: WGS 84.</source>
        <translation>Projectie: %1. Gradennet: WGS 84.</translation>
    </message>
    <message>
        <source>Drawn by Leadline %1. True to scale when printed at 100%.</source>
        <translation>Getekend door Leadline %1. Op schaal bij afdrukken op 100%.</translation>
    </message>
    <message>
        <source>The paper is too small: a sheet needs at least %1 by %2 mm.</source>
        <translation>Het papier is te klein: een blad heeft minstens %1 bij %2 mm nodig.</translation>
    </message>
    <message>
        <source>The printer did not take the sheet.</source>
        <translation>De printer nam het blad niet aan.</translation>
    </message>
    <message>
        <source>Printing</source>
        <translation>Afdrukken</translation>
    </message>
    <message>
        <source>Page %1 of %2</source>
        <translation>Pagina %1 van %2</translation>
    </message>
    <message>
        <source>Taking checksums</source>
        <translation>Controlesommen berekenen</translation>
    </message>
    <message>
        <source>UNVERIFIED: no hard findings, but none of the survey lies on the chart.</source>
        <translation>NIET GEVERIFIEERD: geen ernstige bevindingen, maar niets van de opneming ligt op de kaart.</translation>
    </message>
    <message>
        <source>On the chart, and checked</source>
        <translation>Op de kaart, en gecontroleerd</translation>
    </message>
    <message>
        <source>It does not read back whole. Is the disk full?</source>
        <translation>Het is niet in zijn geheel terug te lezen. Is de schijf vol?</translation>
    </message>
    <message>
        <source>The chart is empty.</source>
        <translation>De kaart is leeg.</translation>
    </message>
    <message>
        <source>Its cells hold units, such as &quot;%1&quot;. Move them to the header.</source>
        <translation>De cellen bevatten eenheden, zoals &quot;%1&quot;. Verplaats die naar de kop.</translation>
    </message>
    <message>
        <source>Its numbers have thousands separators. Save it without them.</source>
        <translation>De getallen hebben scheidingstekens voor duizendtallen. Sla het zonder op.</translation>
    </message>
    <message>
        <source>GDAL&apos;s table %1 is missing. Install the package gdal-data.</source>
        <translation>De tabel %1 van GDAL ontbreekt. Installeer het pakket gdal-data.</translation>
    </message>
    <message>
        <source>The cell has no record numbers left.</source>
        <translation>De cel heeft geen recordnummers meer over.</translation>
    </message>
    <message>
        <source>a record is malformed</source>
        <translation>een record is misvormd</translation>
    </message>
    <message>
        <source>it ends in the middle of a record</source>
        <translation>het eindigt midden in een record</translation>
    </message>
    <message>
        <source>the field %1 is malformed</source>
        <translation>het veld %1 is misvormd</translation>
    </message>
    <message>
        <source>its header is missing</source>
        <translation>de kop ontbreekt</translation>
    </message>
    <message>
        <source>it holds %1 of its %2 records</source>
        <translation>het bevat %1 van zijn %2 records</translation>
    </message>
    <message>
        <source>it has curves, which an ENC may not have</source>
        <translation>het bevat krommen, die een ENC niet mag hebben</translation>
    </message>
    <message>
        <source>its positions are not in degrees</source>
        <translation>de posities zijn niet in graden</translation>
    </message>
    <message>
        <source>record %1 does not fit</source>
        <translation>record %1 past niet</translation>
    </message>
    <message>
        <source>node or edge %1 is incomplete or off the globe</source>
        <translation>knoop of rand %1 is onvolledig of ligt buiten de aardbol</translation>
    </message>
    <message>
        <source>feature %1 lacks one of its nodes or edges</source>
        <translation>object %1 mist een van zijn knopen of randen</translation>
    </message>
    <message>
        <source>its features repeat the same edges beyond reason</source>
        <translation>de objecten herhalen dezelfde randen onredelijk vaak</translation>
    </message>
    <message>
        <source>The update %1 cannot be applied to %2: %3.</source>
        <translation>De update %1 kan niet op %2 worden toegepast: %3.</translation>
    </message>
    <message>
        <source>update %1 is missing (%2)</source>
        <translation>update %1 ontbreekt (%2)</translation>
    </message>
    <message>
        <source>it is a base cell</source>
        <translation>het is een basiscel</translation>
    </message>
    <message>
        <source>The update %1 cancels %2, which must no longer be used.</source>
        <translation>De update %1 trekt %2 in; die mag niet meer worden gebruikt.</translation>
    </message>
    <message>
        <source>%1 belongs to an earlier edition, and was passed over.</source>
        <translation>%1 hoort bij een eerdere editie en is overgeslagen.</translation>
    </message>
    <message>
        <source>it is for edition %1, and the cell is edition %2</source>
        <translation>die is voor editie %1, en de cel is editie %2</translation>
    </message>
    <message>
        <source>it repeats update %1</source>
        <translation>die herhaalt update %1</translation>
    </message>
    <message>
        <source>%1 is not a file that can be read.</source>
        <translation>%1 is geen leesbaar bestand.</translation>
    </message>
    <message>
        <source>%1 is too large to be a cell.</source>
        <translation>%1 is te groot om een cel te zijn.</translation>
    </message>
    <message>
        <source>Fields that an ENC may not have were left out: %1.</source>
        <translation>Velden die een ENC niet mag hebben zijn weggelaten: %1.</translation>
    </message>
    <message>
        <source>The positions of %1 are not on WGS 84.</source>
        <translation>De posities van %1 zijn niet in WGS 84.</translation>
    </message>
    <message>
        <source>The changes are too large for an update file. Write a new edition.</source>
        <translation>De wijzigingen zijn te groot voor een updatebestand. Schrijf een nieuwe editie.</translation>
    </message>
    <message>
        <source>Wreck</source>
        <translation>Wrak</translation>
    </message>
    <message>
        <source>Rock</source>
        <translation>Rots</translation>
    </message>
    <message>
        <source>Obstruction</source>
        <translation>Obstructie</translation>
    </message>
    <message>
        <source>%1, %2 m</source>
        <translation>%1, %2 m</translation>
    </message>
    <message>
        <source>%1, depth unknown</source>
        <translation>%1, diepte onbekend</translation>
    </message>
    <message>
        <source>Dangers lost or too deep</source>
        <translation>Gevaren verloren of te diep</translation>
    </message>
    <message>
        <source>Merged dangers</source>
        <translation>Samengevoegde gevaren</translation>
    </message>
    <message>
        <source>Disproved dangers</source>
        <translation>Weerlegde gevaren</translation>
    </message>
    <message>
        <source>Gaps left open</source>
        <translation>Open gelaten gaten</translation>
    </message>
    <message>
        <source>Shoaling in a dredged area</source>
        <translation>Verondieping in een gebaggerd gebied</translation>
    </message>
    <message>
        <source>Steps at the seam</source>
        <translation>Sprongen op de naad</translation>
    </message>
    <message>
        <source>Two contours cross</source>
        <translation>Twee dieptelijnen kruisen elkaar</translation>
    </message>
    <message>
        <source>%1: %2 m was measured on it</source>
        <translation>%1: er is %2 m op gemeten</translation>
    </message>
    <message>
        <source>%1: not flagged as shoaler than its area, which promises %2 m</source>
        <translation>%1: niet gemarkeerd als ondieper dan het gebied, dat %2 m belooft</translation>
    </message>
    <message>
        <source>%1: not on the chart</source>
        <translation>%1: staat niet op de kaart</translation>
    </message>
    <message>
        <source>A whole cell is written as .000 or .gpkg, not as %1.</source>
        <translation>Een hele cel wordt geschreven als .000 of .gpkg, niet als %1.</translation>
    </message>
    <message>
        <source>The cell keeps its own name, %1, which an ECDIS expects the file to have.</source>
        <translation>De cel houdt haar eigen naam, %1; een ECDIS verwacht dat het bestand ook zo heet.</translation>
    </message>
    <message>
        <source>Part of the chart has a vertical datum of its own: %1.</source>
        <translation>Een deel van de kaart heeft een eigen reductievlak: %1.</translation>
    </message>
    <message>
        <source>UNSAFE: hard findings as written: %1; soundings shoaler than charted: %2. The first, at %3: %4.</source>
        <translation>ONVEILIG: ernstige bevindingen zoals geschreven: %1; lodingen ondieper dan gekarteerd: %2. De eerste, op %3: %4.</translation>
    </message>
    <message>
        <source>%1 is an S-57 cell, which fixes its values as depths in metres. Leave the sign and the unit to the file.</source>
        <translation>%1 is een S-57-cel, waarvan de waarden altijd diepten in meters zijn. Laat het teken en de eenheid aan het bestand over.</translation>
    </message>
    <message>
        <source>The chart spans so much of the globe that its scale is up to %1% from true.</source>
        <translation>De kaart beslaat zoveel van de aardbol dat de schaal tot %1% van de ware afwijkt.</translation>
    </message>
    <message>
        <source>Both &quot;%1&quot; and &quot;%2&quot; could be the least depth. Name that one VALSOU.</source>
        <translation>Zowel &quot;%1&quot; als &quot;%2&quot; kan de minste diepte zijn. Noem die VALSOU.</translation>
    </message>
    <message>
        <source>No column is named as a depth, so the dangers have none.</source>
        <translation>Geen kolom heet als een diepte, dus de gevaren hebben er geen.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; does not say its sign and unit. Name it like depth_m, depth_ft or elevation_m.</source>
        <translation>&quot;%1&quot; noemt teken en eenheid niet. Noem de kolom bijvoorbeeld depth_m, depth_ft of elevation_m.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; names no unit, and was taken to be in metres.</source>
        <translation>&quot;%1&quot; noemt geen eenheid en is als meters gelezen.</translation>
    </message>
    <message>
        <source>Its first row must name the columns: latitude and longitude, or x and y in metres.</source>
        <translation>De eerste rij moet de kolommen noemen: latitude en longitude, of x en y in meters.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is no value for %2.</source>
        <translation>&quot;%1&quot; is geen waarde voor %2.</translation>
    </message>
    <message>
        <source>Dangers that are named neither wreck nor rock, and were taken as obstructions: %1.</source>
        <translation>Gevaren die wrak noch rots heten, en als obstructie zijn opgevat: %1.</translation>
    </message>
    <message>
        <source>It cannot be placed: only one of it and the survey has a CRS.</source>
        <translation>Het kan niet worden geplaatst: van het bestand en de opneming heeft er maar één een CRS.</translation>
    </message>
    <message>
        <source>It holds positions that are no place on a map.</source>
        <translation>Het bevat posities die nergens op een kaart liggen.</translation>
    </message>
    <message>
        <source>Feature %1 has no position.</source>
        <translation>Object %1 heeft geen positie.</translation>
    </message>
    <message>
        <source>It is truncated or damaged: %1</source>
        <translation>Het is afgebroken of beschadigd: %1</translation>
    </message>
    <message>
        <source>A quotation mark in row %1 is never closed.</source>
        <translation>Een aanhalingsteken in rij %1 wordt nooit gesloten.</translation>
    </message>
    <message>
        <source>It has more cells than the header.</source>
        <translation>Ze heeft meer cellen dan de kop.</translation>
    </message>
    <message>
        <source>Row %1: %2</source>
        <translation>Rij %1: %2</translation>
    </message>
    <message>
        <source>Latitudes and longitudes were taken to be on WGS 84.</source>
        <translation>Breedten en lengten zijn als WGS 84 gelezen.</translation>
    </message>
    <message>
        <source>Positions were taken to be in the chart&apos;s CRS, %1.</source>
        <translation>De posities zijn gelezen in het CRS van de kaart, %1.</translation>
    </message>
    <message>
        <source>Reading dangers</source>
        <translation>Gevaren lezen</translation>
    </message>
    <message>
        <source>It is no cell, vector file or CSV table that Leadline reads, or is damaged.</source>
        <translation>Het is geen cel, vectorbestand of CSV-tabel die Leadline leest, of het is beschadigd.</translation>
    </message>
    <message>
        <source>None of its dangers lies on the chart. Are they in the CRS of the survey, or the one they name?</source>
        <translation>Geen van de gevaren ligt op de kaart. Staan ze in het CRS van de opneming, of in het CRS dat ze noemen?</translation>
    </message>
    <message>
        <source>It holds no wrecks, rocks or obstructions.</source>
        <translation>Het bevat geen wrakken, rotsen of obstructies.</translation>
    </message>
    <message>
        <source>Dangers left out because they lie beyond the chart: %1.</source>
        <translation>Gevaren weggelaten omdat ze buiten de kaart liggen: %1.</translation>
    </message>
    <message>
        <source>Cannot read dangers from %1. %2</source>
        <translation>Kan geen gevaren lezen uit %1. %2</translation>
    </message>
    <message>
        <source>The field %1 is taken as the least depth of each area.</source>
        <translation>Het veld %1 wordt opgevat als de minste diepte van elk gebied.</translation>
    </message>
    <message>
        <source>It is not clear which fields of the layer %1 of %2 hold the range of depths. Name two, with a comma between, or one that holds each area&apos;s least depth.</source>
        <translation>Het is niet duidelijk welke velden van de laag %1 van %2 het dieptebereik bevatten. Noem er twee, met een komma ertussen, of één met de minste diepte van elk gebied.</translation>
    </message>
    <message>
        <source>The chart&apos;s field %1: %2</source>
        <translation>Veld %1 van de kaart: %2</translation>
    </message>
    <message>
        <source>S-57 has no class %1.</source>
        <translation>S-57 kent geen klasse %1.</translation>
    </message>
    <message>
        <source>Finding channels</source>
        <translation>Geulen zoeken</translation>
    </message>
    <message>
        <source>Left for a channel</source>
        <translation>Gelaten voor een geul</translation>
    </message>
    <message>
        <source>Its refinements are laid out in a way that no version of BAG defines.</source>
        <translation>De verfijningen zijn ingedeeld op een manier die geen enkele versie van BAG kent.</translation>
    </message>
    <message>
        <source>It is damaged: a cell refers to refinements that the file does not hold.</source>
        <translation>Het is beschadigd: een cel verwijst naar verfijningen die niet in het bestand staan.</translation>
    </message>
    <message>
        <source>Cells with no refinement, whose own value is read: %1.</source>
        <translation>Cellen zonder verfijning, waarvan de eigen waarde wordt gelezen: %1.</translation>
    </message>
    <message>
        <source>Nodes that the hydrographer overrode, by its tracking list: %1. The new values are read; the least depth that was replaced is %2 m.</source>
        <translation>Knopen die de hydrograaf heeft aangepast, volgens de wijzigingslijst: %1. De nieuwe waarden worden gelezen; de minste vervangen diepte is %2 m.</translation>
    </message>
    <message>
        <source>Its corrections to other vertical datums are not applied.</source>
        <translation>De correcties naar andere reductievlakken worden niet toegepast.</translation>
    </message>
    <message>
        <source>The positions do not fit the CRS %1.</source>
        <translation>De posities passen niet in het CRS %1.</translation>
    </message>
    <message>
        <source>For outputs in WGS 84: %1</source>
        <translation>Voor uitvoer in WGS 84: %1</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a known CRS. Give a code such as EPSG:32619, &quot;degrees&quot; for WGS 84, or &quot;local&quot; for plain metres.</source>
        <translation>&quot;%1&quot; is geen bekend CRS. Geef een code zoals EPSG:32619, &quot;degrees&quot; voor WGS 84, of &quot;local&quot; voor gewone meters.</translation>
    </message>
    <message>
        <source>Positions must go from %1 to %2. %3 Accept that in the import options (--ballpark), or give a CRS whose datum is known.</source>
        <translation>De posities moeten van %1 naar %2. %3 Aanvaard dat in de importopties (--ballpark), of geef een CRS met een bekend datum.</translation>
    </message>
    <message>
        <source>none, as both datums are centred on the Earth</source>
        <translation>geen, want beide datums zijn geocentrisch</translation>
    </message>
    <message>
        <source>No datum shift is published for this place. A ballpark one may put positions hundreds of metres off.</source>
        <translation>Voor deze plaats is geen datumtransformatie gepubliceerd. Een ruwe kan posities honderden meters verschuiven.</translation>
    </message>
    <message>
        <source>Datum shift: %1, accurate to %2 m.</source>
        <translation>Datumtransformatie: %1, nauwkeurig tot %2 m.</translation>
    </message>
    <message>
        <source>Datum shift: %1, of unknown accuracy.</source>
        <translation>Datumtransformatie: %1, met onbekende nauwkeurigheid.</translation>
    </message>
    <message>
        <source>It is used beyond its area, and may be less accurate there.</source>
        <translation>Zij wordt buiten haar gebied gebruikt en kan daar minder nauwkeurig zijn.</translation>
    </message>
    <message>
        <source>Its depths are marked &quot;%1&quot;, which is no unit of length that Leadline knows.</source>
        <translation>Bij de diepten staat &quot;%1&quot;, en dat is geen lengte-eenheid die Leadline kent.</translation>
    </message>
    <message>
        <source>GDAL warns: %1</source>
        <translation>GDAL waarschuwt: %1</translation>
    </message>
    <message>
        <source>That is not a position. Give a latitude and then a longitude, such as 42 12.5 N 70 41.2 W or 42.208 -70.687, or an easting and a northing.</source>
        <translation>Dit is geen positie. Geef een breedte en dan een lengte, zoals 42 12,5 N 70 41,2 W of 42,208 -70,687, of een oost- en een noordcoördinaat.</translation>
    </message>
    <message>
        <source>This chart is in local metres, so it has no latitudes. Give an easting and a northing.</source>
        <translation>Deze kaart is in lokale meters en heeft dus geen breedtegraden. Geef een oost- en een noordcoördinaat.</translation>
    </message>
    <message>
        <source>Reading the picture</source>
        <translation>Afbeelding lezen</translation>
    </message>
    <message>
        <source>%1 cannot be read as a picture: %2</source>
        <translation>%1 kan niet als afbeelding worden gelezen: %2</translation>
    </message>
    <message>
        <source>%1 has no position. Georeference it first, or put its world file beside it.</source>
        <translation>%1 heeft geen positie. Georefereer het eerst, of zet het world-bestand ernaast.</translation>
    </message>
    <message>
        <source>%1 names no CRS, so it is shown in the chart&apos;s.</source>
        <translation>%1 noemt geen CRS en wordt daarom in dat van de kaart getoond.</translation>
    </message>
    <message>
        <source>%1 cannot be placed: it has a CRS, and the chart is in local metres.</source>
        <translation>%1 kan niet worden geplaatst: het heeft een CRS, en de kaart is in lokale meters.</translation>
    </message>
    <message>
        <source>%1 lies off the chart.</source>
        <translation>%1 ligt buiten de kaart.</translation>
    </message>
    <message>
        <source>None of its points has a depth. If their elevations are those of the seabed and not of the boat, the field is &quot;ele&quot;.</source>
        <translation>Geen van de punten heeft een diepte. Als de hoogten die van de bodem zijn en niet van de boot, is het veld &quot;ele&quot;.</translation>
    </message>
    <message>
        <source>Finding the land</source>
        <translation>Land zoeken</translation>
    </message>
    <message>
        <source>coordinates in &quot;%1&quot;</source>
        <translation>coördinaten in &quot;%1&quot;</translation>
    </message>
    <message>
        <source>GeoTIFF keys of model %1, with the code %2</source>
        <translation>GeoTIFF-sleutels van model %1, met de code %2</translation>
    </message>
    <message>
        <source>a math transform</source>
        <translation>een wiskundige transformatie</translation>
    </message>
    <message>
        <source>It claims to be LAS %1.%2, which Leadline does not read.</source>
        <translation>Het zegt LAS %1.%2 te zijn, en dat leest Leadline niet.</translation>
    </message>
    <message>
        <source>Points left out as no seabed: %1 on the water surface, %2 where no bottom was found.</source>
        <translation>Punten weggelaten omdat ze geen bodem zijn: %1 op het wateroppervlak, %2 waar geen bodem is gevonden.</translation>
    </message>
    <message>
        <source>Points of these classes are taken as seabed too, though they may be water, plants or structures: %1.</source>
        <translation>Punten van deze klassen gelden ook als bodem, al kunnen het water, planten of bouwwerken zijn: %1.</translation>
    </message>
    <message>
        <source>its topo-bathy classes</source>
        <translation>de topo-bathymetrische klassen</translation>
    </message>
    <message>
        <source>Its depths could be in any of these grids: %1.</source>
        <translation>De diepten kunnen in elk van deze rasters staan: %1.</translation>
    </message>
    <message>
        <source>Its coordinates are in &quot;%1&quot; and &quot;%2&quot;. They must be in degrees, or in one unit of length.</source>
        <translation>De coördinaten zijn in &quot;%1&quot; en &quot;%2&quot;. Ze moeten in graden zijn, of in één lengte-eenheid.</translation>
    </message>
    <message>
        <source>%1 is taken as x and %2 as y, by their order.</source>
        <translation>%1 geldt als x en %2 als y, naar hun volgorde.</translation>
    </message>
    <message>
        <source>Its grid %1 has bands numbered from 1 to %2 (%3).</source>
        <translation>Het raster %1 heeft banden genummerd van 1 tot %2 (%3).</translation>
    </message>
    <message>
        <source>It is damaged: its grid is not of the size that it states.</source>
        <translation>Het is beschadigd: het raster heeft niet de opgegeven grootte.</translation>
    </message>
    <message>
        <source>The values are those of the grid %1.</source>
        <translation>De waarden zijn die van het raster %1.</translation>
    </message>
    <message>
        <source>It has no grid &quot;%1&quot; beside its depths.</source>
        <translation>Het heeft geen raster &quot;%1&quot; naast de diepten.</translation>
    </message>
    <message>
        <source>It holds no soundings: there is no layer of points, or of lines with a Z.</source>
        <translation>Het bevat geen lodingen: er is geen laag met punten, of met lijnen met een Z.</translation>
    </message>
    <message>
        <source>The cell holds no soundings.</source>
        <translation>De cel bevat geen lodingen.</translation>
    </message>
    <message>
        <source>Only the soundings of this chart were read. Its drying areas, land, wrecks, rocks and obstructions are left behind, so a chart made from them can show water where there is none.</source>
        <translation>Alleen de dieptecijfers van deze kaart zijn gelezen. Droogvallingen, land, wrakken, rotsen en obstructies blijven achter, dus een kaart die ervan wordt gemaakt kan water tonen waar geen is.</translation>
    </message>
    <message>
        <source>Level lines and areas left out, as they are no soundings: %1.</source>
        <translation>Vlakke lijnen en gebieden weggelaten, want het zijn geen lodingen: %1.</translation>
    </message>
    <message>
        <source>The grid is placed only by control points. Warp it first, such as with gdalwarp.</source>
        <translation>Het raster is alleen met paspunten geplaatst. Herprojecteer het eerst, bijvoorbeeld met gdalwarp.</translation>
    </message>
    <message>
        <source>It is a picture: its cells hold colours, not depths. Open the grid that it was made from.</source>
        <translation>Het is een afbeelding: de cellen bevatten kleuren, geen diepten. Open het raster waarvan zij is gemaakt.</translation>
    </message>
    <message>
        <source>Its %1 is &quot;%2&quot;, which Leadline does not read in S-102.</source>
        <translation>De %1 is &quot;%2&quot;, en dat leest Leadline niet in S-102.</translation>
    </message>
    <message>
        <source>Its startSequence, %1, does not fit its scanDirection, %2.</source>
        <translation>De startSequence, %1, past niet bij de scanDirection, %2.</translation>
    </message>
    <message>
        <source>Its depths are counted from the sea surface, and not from a datum.</source>
        <translation>De diepten zijn gerekend vanaf het zeeoppervlak, en niet vanaf een reductievlak.</translation>
    </message>
    <message>
        <source>%1 of its %2 rows have no usable position or depth, such as %3</source>
        <translation>%1 van de %2 rijen hebben geen bruikbare positie of diepte, zoals %3</translation>
    </message>
    <message>
        <source>Rows left out because they lie at 0, 0, as those without a fix do: %1.</source>
        <translation>Rijen weggelaten omdat ze op 0, 0 liggen, zoals die zonder plaatsbepaling: %1.</translation>
    </message>
    <message>
        <source>Soundings left out because their value is zero: %1.</source>
        <translation>Lodingen weggelaten omdat hun waarde nul is: %1.</translation>
    </message>
    <message>
        <source>All its values are zero.</source>
        <translation>Alle waarden zijn nul.</translation>
    </message>
    <message>
        <source>Values of zero: %1, with %2 in a row up to %3, %4. A sounder that has lost the bottom writes such runs. They are charted unless you leave out zeros (--drop-zeros).</source>
        <translation>Nulwaarden: %1, waarvan %2 achtereen tot %3, %4. Een echolood dat de bodem kwijt is, schrijft zulke reeksen. Ze komen op de kaart, tenzij u nullen weglaat (--drop-zeros).</translation>
    </message>
    <message>
        <source>The survey spans too much of the globe for one chart that is true to scale. A chart can cover about 1,700 km each way.</source>
        <translation>De opneming beslaat te veel van de aardbol voor één kaart op ware schaal. Een kaart kan ongeveer 1700 km in elke richting beslaan.</translation>
    </message>
    <message>
        <source>An area in degrees was chosen, but the file has no CRS.</source>
        <translation>Er is een gebied in graden gekozen, maar het bestand heeft geen CRS.</translation>
    </message>
    <message>
        <source>Only the part from %1°, %2° to %3°, %4° is read.</source>
        <translation>Alleen het deel van %1°, %2° tot %3°, %4° wordt gelezen.</translation>
    </message>
    <message>
        <source>Its CRS is not understood: %1.</source>
        <translation>Het CRS wordt niet begrepen: %1.</translation>
    </message>
    <message>
        <source>Its positions lie where %1 is used only if the northing is taken to come first.</source>
        <translation>De posities liggen alleen waar %1 wordt gebruikt als de noordcoördinaat eerst komt.</translation>
    </message>
    <message>
        <source>the format</source>
        <translation>het formaat</translation>
    </message>
    <message>
        <source>It gives its depths two units: %1 m by &quot;%2&quot;, and %3 m by &quot;%4&quot;.</source>
        <translation>Het geeft de diepten twee eenheden: %1 m volgens &quot;%2&quot;, en %3 m volgens &quot;%4&quot;.</translation>
    </message>
    <message>
        <source>Depths are converted from units of %1 m, by &quot;%2&quot;.</source>
        <translation>Diepten worden omgerekend uit eenheden van %1 m, volgens &quot;%2&quot;.</translation>
    </message>
    <message>
        <source>The values have mixed signs (%1). With both signs, nothing says which is under water.</source>
        <translation>De waarden hebben gemengde tekens (%1). Met beide tekens zegt niets welk onder water is.</translation>
    </message>
    <message>
        <source>Its format usually holds elevations, but with that sign no value (%1) is under water.</source>
        <translation>Het formaat bevat meestal hoogten, maar met dat teken ligt geen enkele waarde (%1) onder water.</translation>
    </message>
    <message>
        <source>Its format fixes its values as depths. Leave the sign to the file.</source>
        <translation>Het formaat legt de waarden vast als diepten. Laat het teken aan het bestand over.</translation>
    </message>
    <message>
        <source>Its format fixes its values as elevations. Leave the sign to the file.</source>
        <translation>Het formaat legt de waarden vast als hoogten. Laat het teken aan het bestand over.</translation>
    </message>
    <message>
        <source>Its own sign is overridden.</source>
        <translation>Het eigen teken wordt vervangen.</translation>
    </message>
    <message>
        <source>Its values are depths by &quot;%1&quot;, but elevations by &quot;%2&quot;.</source>
        <translation>De waarden zijn diepten volgens &quot;%1&quot;, maar hoogten volgens &quot;%2&quot;.</translation>
    </message>
    <message>
        <source>Its values (%1) are depths by &quot;%2&quot;, but with that sign none is under water.</source>
        <translation>De waarden (%1) zijn diepten volgens &quot;%2&quot;, maar met dat teken ligt er geen onder water.</translation>
    </message>
    <message>
        <source>Its values (%1) are elevations by &quot;%2&quot;, but with that sign none is under water.</source>
        <translation>De waarden (%1) zijn hoogten volgens &quot;%2&quot;, maar met dat teken ligt er geen onder water.</translation>
    </message>
    <message>
        <source>Values are taken as depths, positive down, by &quot;%1&quot;.</source>
        <translation>De waarden gelden als diepten, positief omlaag, volgens &quot;%1&quot;.</translation>
    </message>
    <message>
        <source>Values are taken as elevations, positive up, by &quot;%1&quot;.</source>
        <translation>De waarden gelden als hoogten, positief omhoog, volgens &quot;%1&quot;.</translation>
    </message>
    <message>
        <source>Its heights are above the ellipsoid, which lies up to 100 m from the water. Give a datum offset, or name the datum that they are really on.</source>
        <translation>De hoogten zijn boven de ellipsoïde, die tot 100 m van het water ligt. Geef een verschuiving van het reductievlak, of noem het vlak waarop ze werkelijk staan.</translation>
    </message>
    <message>
        <source>Its format fixes its sign and unit. Those chosen apply to the other files.</source>
        <translation>Het formaat legt teken en eenheid vast. De gekozen gelden voor de andere bestanden.</translation>
    </message>
    <message>
        <source>Its coordinates should be in degrees, but are too large to be degrees.</source>
        <translation>De coördinaten zouden in graden moeten zijn, maar zijn daarvoor te groot.</translation>
    </message>
    <message>
        <source>Its coordinates are longitudes and latitudes, but %1 is a projected CRS.</source>
        <translation>De coördinaten zijn lengten en breedten, maar %1 is een geprojecteerd CRS.</translation>
    </message>
    <message>
        <source>Coordinates are converted from units of %1 m.</source>
        <translation>Coördinaten worden omgerekend uit eenheden van %1 m.</translation>
    </message>
    <message>
        <source>Cannot write %1: another program has it open. Close it there, or choose another name.</source>
        <translation>Kan %1 niet schrijven: een ander programma heeft het open. Sluit het daar, of kies een andere naam.</translation>
    </message>
    <message>
        <source>No sounding lies in the area that was chosen.</source>
        <translation>Er ligt geen loding in het gekozen gebied.</translation>
    </message>
    <message>
        <source>Stray soundings, apart from the survey and charted on their own: %1 (the first at %2, %3).</source>
        <translation>Losse lodingen, buiten de opneming en apart in kaart gebracht: %1 (de eerste op %2, %3).</translation>
    </message>
    <message>
        <source>The whole survey lies above high water, %1 m over datum. Check its sign. Heights on a land datum need a datum offset.</source>
        <translation>De hele opneming ligt boven hoogwater, %1 m boven het reductievlak. Controleer het teken. Hoogten op een landdatum vragen een verschuiving van het reductievlak.</translation>
    </message>
    <message>
        <source>Ground above high water, which is set at %1 m over datum, is charted as land.</source>
        <translation>Grond boven hoogwater, dat op %1 m boven het reductievlak is gesteld, komt als land op de kaart.</translation>
    </message>
    <message>
        <source>It has both points and commas in its numbers, so %1 could be either of two. Save it with one decimal mark and no thousands separators.</source>
        <translation>De getallen bevatten zowel punten als komma&apos;s, dus %1 kan twee dingen betekenen. Sla het op met één decimaalteken en zonder scheidingstekens voor duizendtallen.</translation>
    </message>
    <message>
        <source>The lines above its rows name the CRS %1.</source>
        <translation>De regels boven de rijen noemen het CRS %1.</translation>
    </message>
    <message>
        <source>line %1, &quot;%2&quot;.</source>
        <translation>regel %1, &quot;%2&quot;.</translation>
    </message>
    <message>
        <source>The last row holds the sums of the others, and is left out.</source>
        <translation>De laatste rij bevat de sommen van de andere en wordt weggelaten.</translation>
    </message>
    <message>
        <source>Rows left out as totals or other summaries: %1 (lines %2).</source>
        <translation>Rijen weggelaten als totalen of andere samenvattingen: %1 (regels %2).</translation>
    </message>
    <message>
        <source>%1 is not a chart. To make one from a survey, use compile.</source>
        <translation>%1 is geen kaart. Gebruik compile om er een van een opneming te maken.</translation>
    </message>
    <message>
        <source>%1: stands for others too, none shoaler (dangers: %2)</source>
        <translation>%1: staat ook voor andere, geen ondieper (gevaren: %2)</translation>
    </message>
    <message>
        <source>%1: charted at the %2 m that the survey measured on it</source>
        <translation>%1: gekarteerd op de %2 m die de opneming erop mat</translation>
    </message>
    <message>
        <source>Disproved: %1</source>
        <translation>Weerlegd: %1</translation>
    </message>
    <message>
        <source>That would change nothing but a protected zone. Lift its protection first.</source>
        <translation>Dat zou alleen een beschermde zone wijzigen. Hef eerst de bescherming op.</translation>
    </message>
    <message>
        <source>Depth</source>
        <translation>Diepte</translation>
    </message>
    <message>
        <source>Identifier</source>
        <translation>Identificatie</translation>
    </message>
    <message>
        <source>Measured</source>
        <translation>Gemeten</translation>
    </message>
    <message>
        <source>Role</source>
        <translation>Rol</translation>
    </message>
    <message>
        <source>Cannot write %1: the new edition has not been made yet.</source>
        <translation>Kan %1 niet schrijven: de nieuwe editie is nog niet gemaakt.</translation>
    </message>
    <message>
        <source>Cannot write %1: an update file needs an existing cell and a survey that updates it.</source>
        <translation>Kan %1 niet schrijven: een updatebestand vraagt een bestaande cel en een opneming die haar bijwerkt.</translation>
    </message>
    <message>
        <source>Cannot write %1: this program draws no charts.</source>
        <translation>Kan %1 niet schrijven: dit programma tekent geen kaarten.</translation>
    </message>
    <message>
        <source>A channel of %1 m is closed: it is charted as drying, so all its depth is lost</source>
        <translation>Een geul van %1 m is gesloten: hij staat als droogvallend in de kaart, dus alle diepte gaat verloren</translation>
    </message>
    <message>
        <source>A channel of %1 m is closed: the chart promises %2 m, so %3 m is lost</source>
        <translation>Een geul van %1 m is gesloten: de kaart belooft %2 m, dus %3 m gaat verloren</translation>
    </message>
    <message>
        <source>A gap %1 m wide is left unsurveyed. If it is water, raise the widest gap (--max-gap)</source>
        <translation>Een gat van %1 m breed blijft niet opgenomen. Als het water is, verhoog dan het grootste gat (--max-gap)</translation>
    </message>
    <message>
        <source>Leadline&apos;s chart</source>
        <translation>Kaart van Leadline</translation>
    </message>
    <message>
        <source>Existing chart</source>
        <translation>Bestaande kaart</translation>
    </message>
    <message>
        <source>Updated chart</source>
        <translation>Bijgewerkte kaart</translation>
    </message>
    <message>
        <source>The outline of the water applies to a survey, and there is only a chart.</source>
        <translation>De omtrek van het water geldt voor een opneming, en er is alleen een kaart.</translation>
    </message>
    <message>
        <source>An update needs an existing chart and a survey.</source>
        <translation>Bijwerken vraagt een bestaande kaart en een opneming.</translation>
    </message>
    <message>
        <source>A chart in local metres cannot be updated: it has no place on the globe.</source>
        <translation>Een kaart in lokale meters kan niet worden bijgewerkt: ze heeft geen plaats op de aardbol.</translation>
    </message>
    <message>
        <source>That would leave the survey nothing to replace.</source>
        <translation>Dan zou de opneming niets meer vervangen.</translation>
    </message>
    <message>
        <source>Add a danger</source>
        <translation>Gevaar toevoegen</translation>
    </message>
    <message>
        <source>Add dangers</source>
        <translation>Gevaren toevoegen</translation>
    </message>
    <message>
        <source>Disprove a danger</source>
        <translation>Gevaar weerleggen</translation>
    </message>
    <message>
        <source>Disprove a charted depth</source>
        <translation>Gekarteerde diepte weerleggen</translation>
    </message>
    <message>
        <source>Cannot make the folder %1.</source>
        <translation>Kan de map %1 niet maken.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a date. Give it as year, month and day, such as 2024-05-31.</source>
        <translation>&quot;%1&quot; is geen datum. Geef jaar, maand en dag, zoals 2024-05-31.</translation>
    </message>
    <message>
        <source>An update is made at the chart&apos;s own scale, 1:%1.</source>
        <translation>Bijwerken gebeurt op de eigen schaal van de kaart, 1:%1.</translation>
    </message>
    <message>
        <source>The survey ends before it starts.</source>
        <translation>De opneming eindigt voordat zij begint.</translation>
    </message>
    <message>
        <source>The date of issue needs its day, and must not be before that of the existing chart.</source>
        <translation>De uitgiftedatum moet een dag hebben en mag niet vóór die van de bestaande kaart liggen.</translation>
    </message>
    <message>
        <source>The survey does not lie inside the outline of the water.</source>
        <translation>De opneming ligt niet binnen de omtrek van het water.</translation>
    </message>
    <message>
        <source>The shore is taken as depth 0, and the seabed is interpolated up to it.</source>
        <translation>De oever geldt als diepte 0, en de bodem wordt tot daar geïnterpoleerd.</translation>
    </message>
    <message>
        <source>Soundings left out because they lie outside the water: %1.</source>
        <translation>Lodingen weggelaten omdat ze buiten het water liggen: %1.</translation>
    </message>
    <message>
        <source>Water that holds no sounding, or lies far from the survey, is not charted.</source>
        <translation>Water zonder lodingen, of ver van de opneming, wordt niet in kaart gebracht.</translation>
    </message>
    <message>
        <source>%1 m where the chart suggests %2 m</source>
        <translation>%1 m waar de kaart %2 m doet verwachten</translation>
    </message>
    <message>
        <source>Candidate danger to navigation</source>
        <translation>Mogelijk gevaar voor de scheepvaart</translation>
    </message>
    <message>
        <source>Shoaler ground</source>
        <translation>Ondiepere bodem</translation>
    </message>
    <message>
        <source>Deeper ground</source>
        <translation>Diepere bodem</translation>
    </message>
    <message>
        <source>Charted depth that the survey does not support</source>
        <translation>Kaartdiepte die de opneming niet bevestigt</translation>
    </message>
    <message>
        <source>Old sounding kept</source>
        <translation>Oud dieptecijfer behouden</translation>
    </message>
    <message>
        <source>Old sounding removed</source>
        <translation>Oud dieptecijfer verwijderd</translation>
    </message>
    <message>
        <source>Drying area kept</source>
        <translation>Droogvallend gebied behouden</translation>
    </message>
    <message>
        <source>Drying area removed</source>
        <translation>Droogvallend gebied verwijderd</translation>
    </message>
    <message>
        <source>Danger removed</source>
        <translation>Gevaar verwijderd</translation>
    </message>
    <message>
        <source>The list of changes is written as .csv or .json, not as %1.</source>
        <translation>De lijst van wijzigingen wordt geschreven als .csv of .json, niet als %1.</translation>
    </message>
    <message>
        <source>Rebuilding depth areas</source>
        <translation>Dieptegebieden opnieuw opbouwen</translation>
    </message>
    <message>
        <source>An area of the chart near the survey is not closed, or crosses itself. Check the chart.</source>
        <translation>Een gebied van de kaart bij de opneming is niet gesloten of kruist zichzelf. Controleer de kaart.</translation>
    </message>
    <message>
        <source>Joining the survey to the chart</source>
        <translation>De opneming op de kaart aansluiten</translation>
    </message>
    <message>
        <source>The survey and the chart differ too much to be joined. An unsurveyed strip parts them for %1 m.</source>
        <translation>De opneming en de kaart verschillen te veel om aan te sluiten. Een niet opgenomen strook scheidt ze over %1 m.</translation>
    </message>
    <message>
        <source>The chart&apos;s vertical datum is %1, but the survey&apos;s is %2. Import the survey with a datum offset that brings it to the chart&apos;s.</source>
        <translation>Het reductievlak van de kaart is %1, maar dat van de opneming is %2. Importeer de opneming met een verschuiving naar dat van de kaart.</translation>
    </message>
    <message>
        <source>%1, where the survey has %2 m. It stays until it is disproved.</source>
        <translation>%1, waar de opneming %2 m heeft. Het blijft tot het is weerlegd.</translation>
    </message>
    <message>
        <source>Charted as drying, where the survey has up to %1 m. %2</source>
        <translation>Droogvallend op de kaart, waar de opneming tot %1 m heeft. %2</translation>
    </message>
    <message>
        <source>It stays, as the survey is not of full coverage.</source>
        <translation>Het blijft, want de opneming is niet vlakdekkend.</translation>
    </message>
    <message>
        <source>It is removed, as the survey is of full coverage.</source>
        <translation>Het wordt verwijderd, want de opneming is vlakdekkend.</translation>
    </message>
    <message>
        <source>Removed by hand.</source>
        <translation>Met de hand verwijderd.</translation>
    </message>
    <message>
        <source>Removed by hand: %1</source>
        <translation>Met de hand verwijderd: %1</translation>
    </message>
    <message>
        <source>%1, where the survey has %2 m</source>
        <translation>%1, waar de opneming %2 m heeft</translation>
    </message>
    <message>
        <source>Charted as %1 m, where the survey has %2 m. %3</source>
        <translation>%1 m op de kaart, waar de opneming %2 m heeft. %3</translation>
    </message>
    <message>
        <source>%1 m in an area dredged to %2 m</source>
        <translation>%1 m in een gebied dat tot %2 m is gebaggerd</translation>
    </message>
    <message>
        <source>The survey lies off the chart: none of it is on the chart&apos;s water, within the area of replacement. Check its position and CRS.</source>
        <translation>De opneming ligt buiten de kaart: niets ervan ligt op het water van de kaart, binnen het vervangingsgebied. Controleer de positie en het CRS.</translation>
    </message>
    <message>
        <source>Comparing the survey with the chart</source>
        <translation>De opneming met de kaart vergelijken</translation>
    </message>
    <message>
        <source>The chart has no depth areas, so there is nothing to update.</source>
        <translation>De kaart heeft geen dieptegebieden, dus er is niets bij te werken.</translation>
    </message>
    <message>
        <source>%1% of the survey lies beyond the chart&apos;s limit, and is not charted</source>
        <translation>%1% van de opneming ligt buiten de grens van de kaart en wordt niet gekarteerd</translation>
    </message>
    <message>
        <source>The least depth of %1 ha goes from %2 m to %3 m</source>
        <translation>De minste diepte van %1 ha gaat van %2 m naar %3 m</translation>
    </message>
    <message>
        <source>Charted as %1 m. It gives way to a shoaler figure or area.</source>
        <translation>%1 m op de kaart. Het wijkt voor een ondieper cijfer of gebied.</translation>
    </message>
    <message>
        <source>The survey&apos;s dates were not given, so its zone of confidence has them as unknown.</source>
        <translation>De datums van de opneming zijn niet opgegeven, dus haar betrouwbaarheidszone vermeldt ze als onbekend.</translation>
    </message>
    <message>
        <source>Cannot write %1: the next update of this cell is %2.</source>
        <translation>Kan %1 niet schrijven: de volgende update van deze cel is %2.</translation>
    </message>
    <message>
        <source>Cannot write %1: the survey changes nothing on the chart.</source>
        <translation>Kan %1 niet schrijven: de opneming verandert niets aan de kaart.</translation>
    </message>
    <message>
        <source>Readers will look for this update under the name %1.</source>
        <translation>Leesprogramma&apos;s zoeken deze update onder de naam %1.</translation>
    </message>
    <message>
        <source>The update has %1 kB, and should stay under 50. Choose a few dangers, or issue a new edition.</source>
        <translation>De update is %1 kB en hoort onder de 50 te blijven. Kies enkele gevaren, of geef een nieuwe editie uit.</translation>
    </message>
    <message>
        <source>Cannot write %1: only an S-57 cell has update files.</source>
        <translation>Kan %1 niet schrijven: alleen een S-57-cel heeft updatebestanden.</translation>
    </message>
    <message>
        <source>Survey against the existing chart</source>
        <translation>Opneming tegen de bestaande kaart</translation>
    </message>
    <message>
        <source>Old edition</source>
        <translation>Oude editie</translation>
    </message>
    <message>
        <source>New edition</source>
        <translation>Nieuwe editie</translation>
    </message>
    <message>
        <source>These are the first %1 of %2. The list as CSV or JSON has all.</source>
        <translation>Dit zijn de eerste %1 van %2. De lijst als CSV of JSON bevat ze alle.</translation>
    </message>
    <message>
        <source>Changes from the old edition</source>
        <translation>Wijzigingen sinds de oude editie</translation>
    </message>
    <message>
        <source>The survey agrees with the chart.</source>
        <translation>De opneming klopt met de kaart.</translation>
    </message>
    <message>
        <source>Every hard finding and hidden shoal</source>
        <translation>Alle ernstige bevindingen en verborgen ondiepten</translation>
    </message>
    <message>
        <source>No.</source>
        <translation>Nr.</translation>
    </message>
    <message>
        <source>Least depth, m</source>
        <translation>Minste diepte, m</translation>
    </message>
    <message>
        <source>Shoaler by, m</source>
        <translation>Ondieper, m</translation>
    </message>
    <message>
        <source>Position</source>
        <translation>Positie</translation>
    </message>
    <message>
        <source>Description</source>
        <translation>Beschrijving</translation>
    </message>
    <message>
        <source>%1 (inherited)</source>
        <translation>%1 (overgeërfd)</translation>
    </message>
    <message>
        <source>The worst findings, enlarged, with source soundings in blue</source>
        <translation>De ergste bevindingen, vergroot, met de bronlodingen in blauw</translation>
    </message>
    <message>
        <source>The worst findings, enlarged</source>
        <translation>De ergste bevindingen, vergroot</translation>
    </message>
    <message>
        <source>Least depth %1 m</source>
        <translation>Minste diepte %1 m</translation>
    </message>
    <message>
        <source>Zones of confidence</source>
        <translation>Betrouwbaarheidszones</translation>
    </message>
    <message>
        <source>PASSED only where updated: elsewhere, soundings are still shoaler than charted.</source>
        <translation>Alleen GOEDGEKEURD waar bijgewerkt: elders zijn lodingen nog ondieper dan de kaart.</translation>
    </message>
    <message>
        <source>Inherited</source>
        <translation>Overgenomen</translation>
    </message>
    <message>
        <source>Depths in feet below an unknown datum</source>
        <translation>Diepten in voeten onder een onbekend reductievlak</translation>
    </message>
    <message>
        <source>Depths in fathoms below an unknown datum</source>
        <translation>Diepten in vadems onder een onbekend reductievlak</translation>
    </message>
    <message>
        <source>Depths in feet below %1</source>
        <translation>Diepten in voeten onder %1</translation>
    </message>
    <message>
        <source>Depths in fathoms below %1</source>
        <translation>Diepten in vadems onder %1</translation>
    </message>
    <message>
        <source>Subscripts are decimetres. Underlined figures are drying heights.</source>
        <translation>Kleine cijfers zijn decimeters. Onderstreepte cijfers zijn droogvallende hoogten.</translation>
    </message>
    <message>
        <source>Depths are cut to whole feet. Underlined figures are drying heights.</source>
        <translation>Diepten zijn afgekapt op hele voeten. Onderstreepte cijfers zijn droogvallende hoogten.</translation>
    </message>
    <message>
        <source>Subscripts are feet. Underlined figures are drying heights in feet.</source>
        <translation>Kleine cijfers zijn voeten. Onderstreepte cijfers zijn droogvallende hoogten in voeten.</translation>
    </message>
    <message>
        <source>Green ground dries. Blue water may be shoaler than %1 m. Grey is not charted.</source>
        <translation>Groen valt droog. Blauw water kan ondieper zijn dan %1 m. Grijs is niet gekarteerd.</translation>
    </message>
    <message>
        <source>Dashed contours are approximate.</source>
        <translation>Gestreepte dieptelijnen zijn bij benadering.</translation>
    </message>
    <message>
        <source>Black figures are %1 m or less. Grey is not charted.</source>
        <translation>Zwarte cijfers zijn %1 m of minder. Grijs is niet gekarteerd.</translation>
    </message>
    <message>
        <source>At true scale the chart takes %1 pages of this paper, and only a PDF holds several. Choose larger paper, or none.</source>
        <translation>Op ware schaal beslaat de kaart %1 pagina&apos;s van dit papier, en alleen een PDF bevat er meer. Kies groter papier, of geen.</translation>
    </message>
    <message>
        <source>Wrote %1</source>
        <translation>%1 geschreven</translation>
    </message>
    <message>
        <source>%1 is an update of an S-101 cell, which Leadline cannot apply. To read the cell as it was issued, copy its .000 file alone to another folder.</source>
        <translation>%1 is een update van een S-101-cel, die Leadline niet kan toepassen. Kopieer alleen het .000-bestand naar een andere map om de cel te lezen zoals zij is uitgegeven.</translation>
    </message>
    <message>
        <source>it does not say which cell it is</source>
        <translation>het vermeldt niet welke cel het is</translation>
    </message>
    <message>
        <source>This S-101 cell is shown with the classes and attributes of S-57.</source>
        <translation>Deze S-101-cel wordt getoond met de klassen en attributen van S-57.</translation>
    </message>
    <message>
        <source>record %1 refers to one that is missing</source>
        <translation>record %1 verwijst naar een record dat ontbreekt</translation>
    </message>
    <message>
        <source>%1 is not a chart, but a dataset of %2.</source>
        <translation>%1 is geen kaart, maar een gegevensset van %2.</translation>
    </message>
    <message>
        <source>the origin or the steps of its coordinates are not those of S-101</source>
        <translation>de oorsprong of de stappen van de coördinaten zijn niet die van S-101</translation>
    </message>
    <message>
        <source>it holds %1 of its %2 features</source>
        <translation>het bevat %1 van zijn %2 objecten</translation>
    </message>
    <message>
        <source>The soundings of %1 are not depths in metres.</source>
        <translation>De dieptecijfers van %1 zijn geen diepten in meters.</translation>
    </message>
    <message>
        <source>The cell names two datums for its depths. That of its SoundingDatum areas was taken, as an ECDIS does, and not that of its CRS.</source>
        <translation>De cel noemt twee reductievlakken voor haar diepten. Dat van de SoundingDatum-gebieden is genomen, zoals een ECDIS doet, en niet dat van het CRS.</translation>
    </message>
    <message>
        <source>No SoundingDatum area names a datum, so that of the cell&apos;s CRS was taken.</source>
        <translation>Geen SoundingDatum-gebied noemt een reductievlak, dus is dat van het CRS van de cel genomen.</translation>
    </message>
    <message>
        <source>The edges of feature %1 (%2) are not in the order of its rings.</source>
        <translation>De randen van object %1 (%2) staan niet in de volgorde van zijn ringen.</translation>
    </message>
    <message>
        <source>the field %1 is not as S-101 has it in a base cell</source>
        <translation>het veld %1 is niet zoals S-101 het in een basiscel voorschrijft</translation>
    </message>
    <message>
        <source>%1 is an S-101 cell, where one of S-57 is needed.</source>
        <translation>%1 is een S-101-cel, terwijl een S-57-cel nodig is.</translation>
    </message>
    <message>
        <source>A catalogue cannot list %1: rename it, with letters from A to Z and digits.</source>
        <translation>Een catalogus kan %1 niet vermelden: geef het een naam met letters van A tot Z en cijfers.</translation>
    </message>
    <message>
        <source>%1 is not the catalogue of an S-57 exchange set.</source>
        <translation>%1 is niet de catalogus van een S-57-uitwisselset.</translation>
    </message>
    <message>
        <source>%1 lists a file outside its folder: %2</source>
        <translation>%1 vermeldt een bestand buiten zijn map: %2</translation>
    </message>
    <message>
        <source>Some soundings were flagged as shoaler than their area, and S-101 has no such flag. Check the new cell to find them.</source>
        <translation>Sommige dieptecijfers waren gemarkeerd als ondieper dan hun gebied, en S-101 kent die markering niet. Controleer de nieuwe cel om ze te vinden.</translation>
    </message>
    <message>
        <source>It holds only bathymetry, land, dangers and meta features, with their main attributes. Left out: %1.</source>
        <translation>Zij bevat alleen bathymetrie, land, gevaren en meta-objecten, met hun voornaamste attributen. Weggelaten: %1.</translation>
    </message>
    <message>
        <source>The features of S-101 were given the nearest classes of S-57. The result is not a valid ENC.</source>
        <translation>De objecten van S-101 hebben de meest verwante klassen van S-57 gekregen. Het resultaat is geen geldige ENC.</translation>
    </message>
    <message>
        <source>The copy is unsigned: no signature of the original holds for it.</source>
        <translation>De kopie is niet ondertekend: geen handtekening van het origineel geldt ervoor.</translation>
    </message>
    <message>
        <source>the %1 m contour of %2 ends on the border, and %3 does not continue it</source>
        <translation>de dieptelijn van %1 m van %2 eindigt op de grens, en %3 zet haar niet voort</translation>
    </message>
    <message>
        <source>both cells have the same sounding</source>
        <translation>beide cellen hebben hetzelfde dieptecijfer</translation>
    </message>
    <message>
        <source>figures overlap across the border</source>
        <translation>cijfers overlappen over de grens heen</translation>
    </message>
    <message>
        <source>%1 shows at least %2 m where %3 is shoaler</source>
        <translation>%1 toont ten minste %2 m waar %3 ondieper is</translation>
    </message>
    <message>
        <source>%1 shows at least %2 m where %3 has a shoaler sounding</source>
        <translation>%1 toont ten minste %2 m waar %3 een ondieper dieptecijfer heeft</translation>
    </message>
    <message>
        <source>%1 shows at least %2 m where %3 promises less</source>
        <translation>%1 toont ten minste %2 m waar %3 minder belooft</translation>
    </message>
    <message>
        <source>%1 shows water where %2 has land</source>
        <translation>%1 toont water waar %2 land heeft</translation>
    </message>
    <message>
        <source>both cells chart the same ground</source>
        <translation>beide cellen beslaan hetzelfde gebied</translation>
    </message>
    <message>
        <source>the depth areas differ across the border</source>
        <translation>de dieptegebieden verschillen aan weerszijden van de grens</translation>
    </message>
    <message>
        <source>both cells chart the same ground for one navigational purpose</source>
        <translation>beide cellen beslaan hetzelfde gebied voor hetzelfde navigatiedoel</translation>
    </message>
    <message>
        <source>%1 has soundings that %2 lacks</source>
        <translation>%1 heeft dieptecijfers die %2 mist</translation>
    </message>
    <message>
        <source>%1 holds neither CATALOG.031 nor a cell.</source>
        <translation>%1 bevat geen CATALOG.031 en geen cel.</translation>
    </message>
    <message>
        <source>there is no catalogue, so no checksum was checked</source>
        <translation>er is geen catalogus, dus is geen controlesom gecontroleerd</translation>
    </message>
    <message>
        <source>%1 states no scale.</source>
        <translation>%1 vermeldt geen schaal.</translation>
    </message>
    <message>
        <source>Reading the cells</source>
        <translation>Cellen lezen</translation>
    </message>
    <message>
        <source>the catalogue has no checksum for it</source>
        <translation>de catalogus heeft er geen controlesom voor</translation>
    </message>
    <message>
        <source>its checksum is %1, and the catalogue says %2</source>
        <translation>de controlesom is %1, en de catalogus zegt %2</translation>
    </message>
    <message>
        <source>Checking checksums</source>
        <translation>Controlesommen controleren</translation>
    </message>
    <message>
        <source>the catalogue lists it, but it is missing</source>
        <translation>de catalogus vermeldt het, maar het ontbreekt</translation>
    </message>
    <message>
        <source>its limits in the catalogue are not those of its coverage</source>
        <translation>de grenzen in de catalogus zijn niet die van de dekking</translation>
    </message>
    <message>
        <source>the catalogue does not list it, so it has no checksum</source>
        <translation>de catalogus vermeldt het niet, dus heeft het geen controlesom</translation>
    </message>
    <message>
        <source>Comparing the cells</source>
        <translation>Cellen vergelijken</translation>
    </message>
    <message>
        <source>%1 is not a folder of cells.</source>
        <translation>%1 is geen map met cellen.</translation>
    </message>
    <message>
        <source>Writing the catalogue</source>
        <translation>Catalogus schrijven</translation>
    </message>
    <message>
        <source>An S-101 cell cannot lie across 180 degrees.</source>
        <translation>Een S-101-cel kan niet over 180 graden liggen.</translation>
    </message>
    <message>
        <source>An S-101 cell needs a coverage, and this chart has none.</source>
        <translation>Een S-101-cel heeft een dekking nodig, en deze kaart heeft er geen.</translation>
    </message>
    <message>
        <source>Part of the chart has a vertical datum of its own, which Leadline cannot write to S-101. Write S-57 or a GeoPackage.</source>
        <translation>Een deel van de kaart heeft een eigen reductievlak, dat Leadline niet in S-101 kan schrijven. Schrijf S-57 of een GeoPackage.</translation>
    </message>
    <message>
        <source>S-101 does not allow the scale 1:%1. The nearest that it does: %2. Compile the chart at such a scale, or write S-57, under a name that does not start with 101.</source>
        <translation>S-101 staat de schaal 1:%1 niet toe. De dichtstbijzijnde die wel mogen: %2. Stel de kaart op zo’n schaal samen, of schrijf S-57, onder een naam die niet met 101 begint.</translation>
    </message>
    <message>
        <source>S-101 must name the datum of the depths, and this chart&apos;s is unknown.</source>
        <translation>S-101 moet het reductievlak van de diepten noemen, en dat van deze kaart is onbekend.</translation>
    </message>
    <message>
        <source>S-101 does not list %1 as a datum of depths.</source>
        <translation>S-101 kent %1 niet als reductievlak voor diepten.</translation>
    </message>
    <message>
        <source>Name the survey&apos;s datum with --datum or in the import options: MLLW, LAT, MSL, MLW, MLWS, or &quot;local datum&quot; for any other. Or write S-57, under a name that does not start with 101.</source>
        <translation>Noem het reductievlak van de opneming met --datum of in de importopties: MLLW, LAT, MSL, MLW, MLWS, of “local datum” voor elk ander. Of schrijf S-57, onder een naam die niet met 101 begint.</translation>
    </message>
    <message>
        <source>This S-101 cell is not a certified ENC. No validator has seen Leadline&apos;s S-101 cells, and they are unsigned and have no catalogue, so an ECDIS will not load them.</source>
        <translation>Deze S-101-cel is geen gecertificeerde ENC. Geen validator heeft de S-101-cellen van Leadline gezien, en ze zijn niet ondertekend en hebben geen catalogus, dus een ECDIS laadt ze niet.</translation>
    </message>
    <message>
        <source>Its name should be 101, a producer code of four characters, and up to ten capitals or digits, such as 101AA00HARBOUR.000.</source>
        <translation>De naam hoort te bestaan uit 101, een producentcode van vier tekens en hoogstens tien hoofdletters of cijfers, zoals 101AA00HARBOUR.000.</translation>
    </message>
    <message>
        <source>It is larger than the 10 MB that S-101 allows. Export a smaller extent.</source>
        <translation>Zij is groter dan de 10 MB die S-101 toestaat. Exporteer een kleiner gebied.</translation>
    </message>
    <message>
        <source>Its system of buoyage is unknown. Choose it in the Chart panel, or with --buoyage.</source>
        <translation>Het betonningsstelsel is onbekend. Kies het in het paneel Kaart, of met --buoyage.</translation>
    </message>
    <message>
        <source>some vertices are closer than 0.3 mm (places: %1, the first at %2)</source>
        <translation>sommige hoekpunten liggen dichter dan 0,3 mm bijeen (plaatsen: %1, de eerste op %2)</translation>
    </message>
    <message>
        <source>the system of buoyage (MARSYS) is left unknown; choose it in the Chart panel, or with --buoyage</source>
        <translation>het betonningsstelsel (MARSYS) blijft onbekend; kies het in het paneel Kaart, of met --buoyage</translation>
    </message>
    <message>
        <source>No other check was made. Checks 1012 and 1016 need a catalogue file, which is written for a whole exchange set.</source>
        <translation>Er is geen andere controle uitgevoerd. De controles 1012 en 1016 vereisen een catalogusbestand, dat voor een hele uitwisselset wordt geschreven.</translation>
    </message>
    <message>
        <source>Wrong checksums</source>
        <translation>Onjuiste controlesommen</translation>
    </message>
    <message>
        <source>Missing or damaged files</source>
        <translation>Ontbrekende of beschadigde bestanden</translation>
    </message>
    <message>
        <source>More water at a smaller scale</source>
        <translation>Meer water op een kleinere schaal</translation>
    </message>
    <message>
        <source>Mismatches at borders</source>
        <translation>Verschillen op grenzen</translation>
    </message>
    <message>
        <source>Overlapping cells</source>
        <translation>Overlappende cellen</translation>
    </message>
    <message>
        <source>Soundings only at a smaller scale</source>
        <translation>Dieptecijfers alleen op een kleinere schaal</translation>
    </message>
    <message>
        <source>Figures at borders</source>
        <translation>Cijfers op grenzen</translation>
    </message>
    <message>
        <source>Catalogue</source>
        <translation>Catalogus</translation>
    </message>
    <message>
        <source>Cells: %1; right checksums: %2 of %3</source>
        <translation>Cellen: %1; juiste controlesommen: %2 van %3</translation>
    </message>
    <message>
        <source>Borders: %1; contour ends matched on them: %2 of %3</source>
        <translation>Grenzen: %1; uiteinden van dieptelijnen die daar aansluiten: %2 van %3</translation>
    </message>
    <message>
        <source>Pairs of cells compared between scales: %1</source>
        <translation>Paren cellen vergeleken tussen schalen: %1</translation>
    </message>
    <message>
        <source>Cannot write %1: the findings of an exchange set go to .csv or .json.</source>
        <translation>Kan %1 niet schrijven: de bevindingen van een uitwisselset gaan naar .csv of .json.</translation>
    </message>
    <message>
        <source>S-57 has no place for these attributes, which were left out: %1.</source>
        <translation>S-57 heeft geen plaats voor deze attributen, die zijn weggelaten: %1.</translation>
    </message>
    <message>
        <source>&quot;buoyage&quot; must be one of: %1.</source>
        <translation>“buoyage” moet een van deze zijn: %1.</translation>
    </message>
    <message>
        <source>The source %1 is missing or has changed since the plan was made. Run the series again.</source>
        <translation>De bron %1 ontbreekt of is gewijzigd sinds het plan is gemaakt. Voer de reeks opnieuw uit.</translation>
    </message>
    <message>
        <source>The cell was edited in %1 coordinates, and the series is now in %2 ones.</source>
        <translation>De cel is bewerkt in %1-coördinaten, en de reeks staat nu in %2.</translation>
    </message>
    <message>
        <source>The soundings span no area, and are charted as figures alone.</source>
        <translation>De lodingen beslaan geen gebied en worden alleen als dieptecijfers getoond.</translation>
    </message>
    <message>
        <source>%1 is missing, and says which steps of %2 are edits. Put it back, or move the project away.</source>
        <translation>%1 ontbreekt; het zegt welke stappen van %2 bewerkingen zijn. Zet het terug of verplaats het project.</translation>
    </message>
    <message>
        <source>%1 holds no series.</source>
        <translation>%1 bevat geen reeks.</translation>
    </message>
    <message>
        <source>%1 is damaged or not the plan of a series (%2).</source>
        <translation>%1 is beschadigd of geen plan van een reeks (%2).</translation>
    </message>
    <message>
        <source>Waiting for another job</source>
        <translation>Wachten op een andere taak</translation>
    </message>
    <message>
        <source>At 1:%1 the side of a cell must be from %2° to %3°, and not %4°.</source>
        <translation>Op 1:%1 moet de zijde van een cel %2° tot %3° zijn, en niet %4°.</translation>
    </message>
    <message>
        <source>A series needs a scale, such as 22000.</source>
        <translation>Een reeks heeft een schaal nodig, zoals 22000.</translation>
    </message>
    <message>
        <source>Give one cell size, or one for each scale.</source>
        <translation>Geef één celgrootte, of één per schaal.</translation>
    </message>
    <message>
        <source>Each scale needs a band of its own, and none is left for 1:%1.</source>
        <translation>Elke schaal heeft een eigen band nodig, en voor 1:%1 is er geen over.</translation>
    </message>
    <message>
        <source>There is not enough memory.</source>
        <translation>Er is niet genoeg geheugen.</translation>
    </message>
    <message>
        <source>Leadline failed: %1</source>
        <translation>Fout in Leadline: %1</translation>
    </message>
    <message>
        <source>To do</source>
        <translation>Te doen</translation>
    </message>
    <message>
        <source>Out of date</source>
        <translation>Verouderd</translation>
    </message>
    <message>
        <source>At work</source>
        <translation>Bezig</translation>
    </message>
    <message>
        <source>Failed</source>
        <translation>Mislukt</translation>
    </message>
    <message>
        <source>No water</source>
        <translation>Geen water</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>Klaar</translation>
    </message>
    <message>
        <source>Its job was stopped.</source>
        <translation>De taak is gestopt.</translation>
    </message>
    <message>
        <source>Looking for changes</source>
        <translation>Zoeken naar wijzigingen</translation>
    </message>
    <message>
        <source>It needs %1, of the larger scale, which is not done.</source>
        <translation>Hiervoor is %1 van de grotere schaal nodig, en die is niet klaar.</translation>
    </message>
    <message>
        <source>%1 has no seabed to edit.</source>
        <translation>%1 heeft geen bodem om te bewerken.</translation>
    </message>
    <message>
        <source>A series needs survey files with a CRS.</source>
        <translation>Een reeks heeft opnemingsbestanden met een CRS nodig.</translation>
    </message>
    <message>
        <source>A series of several scales needs generalising, which makes them consistent.</source>
        <translation>Een reeks met meerdere schalen heeft generalisatie nodig, die ze op elkaar afstemt.</translation>
    </message>
    <message>
        <source>The values of %1 and %2 have opposite signs, and nothing says which is under water.</source>
        <translation>De waarden van %1 en %2 hebben een tegengesteld teken, en niets zegt welke onder water ligt.</translation>
    </message>
    <message>
        <source>Two cells would be named %1. Choose larger cells.</source>
        <translation>Twee cellen zouden %1 heten. Kies grotere cellen.</translation>
    </message>
    <message>
        <source>Planning the cells</source>
        <translation>Cellen plannen</translation>
    </message>
    <message>
        <source>No sounding lies under high water in the area that was chosen.</source>
        <translation>In het gekozen gebied ligt geen loding onder hoogwater.</translation>
    </message>
    <message>
        <source>%1 is damaged. The next run makes it again.</source>
        <translation>%1 is beschadigd. De volgende uitvoering maakt het opnieuw.</translation>
    </message>
    <message>
        <source>%1 is a file, and a series is written to a folder.</source>
        <translation>%1 is een bestand, en een reeks wordt naar een map geschreven.</translation>
    </message>
    <message>
        <source>%1 exists already, and is not part of a series. Choose another folder.</source>
        <translation>%1 bestaat al en hoort niet bij een reeks. Kies een andere map.</translation>
    </message>
    <message>
        <source>Another run is at work in %1.</source>
        <translation>In %1 is al een andere uitvoering bezig.</translation>
    </message>
    <message>
        <source>%1 files</source>
        <translation>%1 bestanden</translation>
    </message>
    <message>
        <source>It has no CRS, and the cells of a series are laid out in degrees.</source>
        <translation>Het heeft geen CRS, en de cellen van een reeks worden in graden uitgezet.</translation>
    </message>
    <message>
        <source>Slurm&apos;s sbatch is not on the PATH. The local engine needs nothing.</source>
        <translation>Slurms sbatch staat niet in het PATH. Lokaal uitvoeren vereist niets.</translation>
    </message>
    <message>
        <source>Slurm did not take the job: %1</source>
        <translation>Slurm heeft de taak niet aangenomen: %1</translation>
    </message>
    <message>
        <source>Waiting for Slurm</source>
        <translation>Wachten op Slurm</translation>
    </message>
    <message>
        <source>The last step did not finish. The jobs&apos; logs are in %1. Run the series again.</source>
        <translation>De laatste stap is niet voltooid. De logboeken van de taken staan in %1. Voer de reeks opnieuw uit.</translation>
    </message>
    <message>
        <source>Cells of %1° at 1:%2, in band %3; %4</source>
        <translation>Cellen van %1° op 1:%2, in band %3; %4</translation>
    </message>
    <message>
        <source>Findings in the cells: hard: %1; warnings: %2; notices: %3</source>
        <translation>Bevindingen in de cellen: ernstig: %1; waarschuwingen: %2; opmerkingen: %3</translation>
    </message>
    <message>
        <source>The set is not complete. Run the series again to make the rest.</source>
        <translation>De set is niet compleet. Voer de reeks opnieuw uit om de rest te maken.</translation>
    </message>
    <message>
        <source>It would take %1 MB, and a cell may take 5. Choose a cell size of %2° or less.</source>
        <translation>De cel zou %1 MB beslaan, en mag er 5 beslaan. Kies een celgrootte van %2° of minder.</translation>
    </message>
    <message>
        <source>Joining the cell to its neighbours</source>
        <translation>Cel op haar buren aansluiten</translation>
    </message>
    <message>
        <source>UNSAFE: hard findings: %1. The first: %2.</source>
        <translation>ONVEILIG: ernstige bevindingen: %1. De eerste: %2.</translation>
    </message>
</context>
<context>
    <name>leadline::AttributeCard</name>
    <message>
        <source>Features at the clicked place</source>
        <translation>Objecten op de aangeklikte plaats</translation>
    </message>
    <message>
        <source>Close the attributes</source>
        <translation>Attributen sluiten</translation>
    </message>
</context>
<context>
    <name>leadline::BackdropField</name>
    <message>
        <source>Backdrop…</source>
        <translation>Ondergrond…</translation>
    </message>
    <message>
        <source>Show a scanned chart or an aerial photograph under the lines and figures</source>
        <translation>Een gescande kaart of luchtfoto onder de lijnen en cijfers tonen</translation>
    </message>
    <message>
        <source>Backdrop</source>
        <translation>Ondergrond</translation>
    </message>
    <message>
        <source>Georeferenced pictures (%1)</source>
        <translation>Gegeorefereerde afbeeldingen (%1)</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>Alle bestanden (*)</translation>
    </message>
    <message>
        <source>Opacity of the backdrop</source>
        <translation>Dekking van de ondergrond</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Verwijderen</translation>
    </message>
    <message>
        <source>Remove the backdrop</source>
        <translation>De ondergrond verwijderen</translation>
    </message>
</context>
<context>
    <name>leadline::CellBrowser</name>
    <message>
        <source>Scale</source>
        <translation>Schaal</translation>
    </message>
    <message>
        <source>Cells</source>
        <translation>Cellen</translation>
    </message>
    <message>
        <source>Cell</source>
        <translation>Cel</translation>
    </message>
    <message>
        <source>State</source>
        <translation>Status</translation>
    </message>
    <message>
        <source>Hard</source>
        <translation>Ernstig</translation>
    </message>
    <message>
        <source>Warnings</source>
        <translation>Waarschuwingen</translation>
    </message>
    <message>
        <source>Notices</source>
        <translation>Opmerkingen</translation>
    </message>
    <message>
        <source>Findings</source>
        <translation>Bevindingen</translation>
    </message>
    <message>
        <source>1:%1; cells: %2</source>
        <translation>1:%1; cellen: %2</translation>
    </message>
    <message>
        <source>%1, edited</source>
        <translation>%1, bewerkt</translation>
    </message>
</context>
<context>
    <name>leadline::ChartPanel</name>
    <message>
        <source>Scale 1:</source>
        <translation>Schaal 1:</translation>
    </message>
    <message>
        <source>Levels</source>
        <translation>Niveaus</translation>
    </message>
    <message>
        <source>Safety contour</source>
        <translation>Veiligheidsdieptelijn</translation>
    </message>
    <message>
        <source> m</source>
        <translation> m</translation>
    </message>
    <message>
        <source>Widest gap</source>
        <translation>Grootste gat</translation>
    </message>
    <message>
        <source>Scale 1:%1</source>
        <translation>Schaal 1:%1</translation>
    </message>
    <message>
        <source>Contour depths in metres, such as 2, 5, 10. Leave it empty for the usual series of the scale.</source>
        <translation>Diepten van de dieptelijnen in meters, met een decimale punt, zoals 2, 5.5, 10. Laat leeg voor de gebruikelijke reeks van de schaal.</translation>
    </message>
    <message>
        <source>automatic</source>
        <translation>automatisch</translation>
    </message>
    <message>
        <source>The widest gap between soundings that the chart bridges. Enter 0 to follow the survey&apos;s pattern.</source>
        <translation>Het grootste gat tussen lodingen dat de kaart overbrugt. Vul 0 in om het patroon van de opneming te volgen.</translation>
    </message>
    <message>
        <source>%L1 soundings from %2 to %3 m</source>
        <translation>%L1 lodingen van %2 tot %3 m</translation>
    </message>
    <message>
        <source>%L1 vertices in the surface</source>
        <translation>%L1 hoekpunten in het oppervlak</translation>
    </message>
    <message>
        <source>Profile</source>
        <translation>Profiel</translation>
    </message>
    <message>
        <source>Land</source>
        <translation>Land</translation>
    </message>
    <message>
        <source>Protected zones</source>
        <translation>Beschermde zones</translation>
    </message>
    <message>
        <source>Title</source>
        <translation>Titel</translation>
    </message>
    <message>
        <source>Producer code</source>
        <translation>Producentcode</translation>
    </message>
    <message>
        <source>Confidence</source>
        <translation>Betrouwbaarheid</translation>
    </message>
    <message>
        <source>Sources and Import Options…</source>
        <translation>Bronnen en importopties…</translation>
    </message>
    <message>
        <source>Show and check the existing chart</source>
        <translation>De bestaande kaart tonen en controleren</translation>
    </message>
    <message>
        <source>Switch it off to see the chart that Leadline makes instead</source>
        <translation>Zet dit uit om de kaart te zien die Leadline maakt</translation>
    </message>
    <message>
        <source>An office&apos;s rules for levels, rounding, legibility and the spacing of soundings</source>
        <translation>De regels van een dienst voor niveaus, afronding, leesbaarheid en de afstand tussen dieptecijfers</translation>
    </message>
    <message>
        <source>From a File…</source>
        <translation>Uit een bestand…</translation>
    </message>
    <message>
        <source>Load Profile</source>
        <translation>Profiel laden</translation>
    </message>
    <message>
        <source>Profiles (*.toml)</source>
        <translation>Profielen (*.toml)</translation>
    </message>
    <message>
        <source>Zone of confidence</source>
        <translation>Betrouwbaarheidszone</translation>
    </message>
    <message>
        <source>The survey&apos;s zone of confidence (CATZOC)</source>
        <translation>De betrouwbaarheidszone van de opneming (CATZOC)</translation>
    </message>
    <message>
        <source>Unassessed</source>
        <translation>Niet beoordeeld</translation>
    </message>
    <message>
        <source>Load Land</source>
        <translation>Land laden</translation>
    </message>
    <message>
        <source>Load land</source>
        <translation>Land laden</translation>
    </message>
    <message>
        <source>Clear land</source>
        <translation>Land wissen</translation>
    </message>
    <message>
        <source>Load…</source>
        <translation>Laden…</translation>
    </message>
    <message>
        <source>Clear</source>
        <translation>Wissen</translation>
    </message>
    <message>
        <source>Chart the whole survey</source>
        <translation>De hele opneming karteren</translation>
    </message>
    <message>
        <source>Crop</source>
        <translation>Bijsnijden</translation>
    </message>
    <message>
        <source>Chart only what is in view. Soundings just outside still count.</source>
        <translation>Alleen karteren wat in beeld is. Lodingen net erbuiten tellen nog mee.</translation>
    </message>
    <message>
        <source>Whole</source>
        <translation>Geheel</translation>
    </message>
    <message>
        <source>Load Protected Zones</source>
        <translation>Beschermde zones laden</translation>
    </message>
    <message>
        <source>Load protected zones</source>
        <translation>Beschermde zones laden</translation>
    </message>
    <message>
        <source>Vector files and ENCs (%1)</source>
        <translation>Vectorbestanden en ENC&apos;s (%1)</translation>
    </message>
    <message>
        <source>High water</source>
        <translation>Hoogwater</translation>
    </message>
    <message>
        <source>Water</source>
        <translation>Water</translation>
    </message>
    <message>
        <source>Extent</source>
        <translation>Bereik</translation>
    </message>
    <message>
        <source>Dangers</source>
        <translation>Gevaren</translation>
    </message>
    <message>
        <source>not set</source>
        <translation>niet ingesteld</translation>
    </message>
    <message>
        <source>The height of high water above chart datum. Higher ground is land; lower ground dries.</source>
        <translation>De hoogte van hoogwater boven het reductievlak. Hogere grond is land; lagere valt droog.</translation>
    </message>
    <message>
        <source>Load the Outline of the Water</source>
        <translation>Omtrek van het water laden</translation>
    </message>
    <message>
        <source>Load water</source>
        <translation>Water laden</translation>
    </message>
    <message>
        <source>Clear water</source>
        <translation>Water wissen</translation>
    </message>
    <message>
        <source>The outline of a lake or harbour. Outside is land, and the shore is depth 0.</source>
        <translation>De omtrek van een meer of haven. Daarbuiten is land, en de oever is diepte 0.</translation>
    </message>
    <message>
        <source>Crop the chart</source>
        <translation>Kaart bijsnijden</translation>
    </message>
    <message>
        <source>Load Wrecks, Rocks and Obstructions</source>
        <translation>Wrakken, rotsen en obstructies laden</translation>
    </message>
    <message>
        <source>Tables, vector files and ENCs (%1)</source>
        <translation>Tabellen, vectorbestanden en ENC&apos;s (%1)</translation>
    </message>
    <message>
        <source>Load dangers</source>
        <translation>Gevaren laden</translation>
    </message>
    <message>
        <source>The chart&apos;s depth areas: %L1; soundings: %L2; dangers: %L3</source>
        <translation>Dieptegebieden van de kaart: %L1; dieptecijfers: %L2; gevaren: %L3</translation>
    </message>
    <message>
        <source>Buoyage</source>
        <translation>Betonning</translation>
    </message>
    <message>
        <source>System of buoyage</source>
        <translation>Betonningsstelsel</translation>
    </message>
    <message>
        <source>Unknown</source>
        <translation>Onbekend</translation>
    </message>
    <message>
        <source>No system</source>
        <translation>Geen stelsel</translation>
    </message>
</context>
<context>
    <name>leadline::ChartView</name>
    <message>
        <source>Chart</source>
        <translation>Kaart</translation>
    </message>
    <message>
        <source>Shoaler than measured</source>
        <translation>Ondieper dan gemeten</translation>
    </message>
    <message>
        <source>%1 m or more</source>
        <translation>%1 m of meer</translation>
    </message>
    <message>
        <source>Go to Position</source>
        <translation>Naar positie gaan</translation>
    </message>
    <message>
        <source>&amp;Position</source>
        <translation>&amp;Positie</translation>
    </message>
    <message>
        <source>%1 is far off the chart.</source>
        <translation>%1 ligt ver buiten de kaart.</translation>
    </message>
    <message>
        <source>&amp;Go to Position…</source>
        <translation>Naar positie &amp;gaan…</translation>
    </message>
    <message>
        <source>&amp;Copy Position</source>
        <translation>Positie k&amp;opiëren</translation>
    </message>
    <message>
        <source>That of the pointer, or else of the middle of the chart view</source>
        <translation>Die van de aanwijzer, of anders van het midden van het kaartbeeld</translation>
    </message>
    <message>
        <source>G&amp;rid Coordinates</source>
        <translation>&amp;Rastercoördinaten</translation>
    </message>
</context>
<context>
    <name>leadline::ComparePanel</name>
    <message>
        <source>Save…</source>
        <translation>Opslaan…</translation>
    </message>
    <message>
        <source>Cell size and buffer radius of the other methods</source>
        <translation>Celgrootte en bufferstraal van de andere methoden</translation>
    </message>
    <message>
        <source>Cell </source>
        <translation>Cel </translation>
    </message>
    <message>
        <source> mm</source>
        <translation> mm</translation>
    </message>
    <message>
        <source>Progress of the comparison</source>
        <translation>Voortgang van de vergelijking</translation>
    </message>
    <message>
        <source>Sounding less surface, m</source>
        <translation>Loding min oppervlak, m</translation>
    </message>
    <message>
        <source>Methods</source>
        <translation>Methoden</translation>
    </message>
    <message>
        <source>Save the Comparison</source>
        <translation>De vergelijking opslaan</translation>
    </message>
    <message>
        <source>Report as PDF (*.pdf)</source>
        <translation>Rapport als PDF (*.pdf)</translation>
    </message>
    <message>
        <source>Table as CSV (*.csv)</source>
        <translation>Tabel als CSV (*.csv)</translation>
    </message>
    <message>
        <source>Table as JSON (*.json)</source>
        <translation>Tabel als JSON (*.json)</translation>
    </message>
    <message>
        <source>Wrote %1</source>
        <translation>%1 geschreven</translation>
    </message>
    <message>
        <source>Least %1 m, median %2 m, greatest %3 m; soundings shoaler than the surface: %4</source>
        <translation>Kleinste %1 m, mediaan %2 m, grootste %3 m; lodingen ondieper dan het oppervlak: %4</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Annuleren</translation>
    </message>
    <message>
        <source>Compare</source>
        <translation>Vergelijken</translation>
    </message>
    <message>
        <source>Makes this chart&apos;s contours by six other methods, and checks them all.</source>
        <translation>Maakt de dieptelijnen van deze kaart met zes andere methoden, en controleert ze alle.</translation>
    </message>
    <message>
        <source>Methods can only be compared on a survey.</source>
        <translation>Methoden kunnen alleen op een opneming worden vergeleken.</translation>
    </message>
    <message>
        <source>The project has changed since this comparison.</source>
        <translation>Het project is sinds deze vergelijking gewijzigd.</translation>
    </message>
    <message>
        <source>Select another method to see its contours and unsafe soundings.</source>
        <translation>Selecteer een andere methode om haar dieptelijnen en onveilige lodingen te zien.</translation>
    </message>
</context>
<context>
    <name>leadline::Document</name>
    <message>
        <source>%1: on</source>
        <translation>%1: aan</translation>
    </message>
    <message>
        <source>%1: off</source>
        <translation>%1: uit</translation>
    </message>
    <message>
        <source>If you print it all the same, every page will say so.</source>
        <translation>Als u toch afdrukt, vermeldt elke pagina dat.</translation>
    </message>
    <message>
        <source>At true scale the chart takes %1 pages of this paper.</source>
        <translation>Op ware schaal beslaat de kaart %1 pagina&apos;s van dit papier.</translation>
    </message>
    <message>
        <source>Print</source>
        <translation>Afdrukken</translation>
    </message>
    <message>
        <source>Print Anyway</source>
        <translation>Toch afdrukken</translation>
    </message>
    <message>
        <source>Disprove</source>
        <translation>Weerleggen</translation>
    </message>
    <message>
        <source>What search showed that it is not there?</source>
        <translation>Welk onderzoek toonde aan dat het er niet is?</translation>
    </message>
</context>
<context>
    <name>leadline::FeaturePanel</name>
    <message>
        <source> mm</source>
        <translation> mm</translation>
    </message>
    <message>
        <source>Ring radius</source>
        <translation>Ringstraal</translation>
    </message>
    <message>
        <source>Least radius of a ring</source>
        <translation>Kleinste straal van een ring</translation>
    </message>
    <message>
        <source>Line distance</source>
        <translation>Lijnafstand</translation>
    </message>
    <message>
        <source>Least distance between lines</source>
        <translation>Kleinste afstand tussen lijnen</translation>
    </message>
    <message>
        <source>Aggregation</source>
        <translation>Samenvoeging</translation>
    </message>
    <message>
        <source>Distance at which shoals merge</source>
        <translation>Afstand waarop ondiepten samengaan</translation>
    </message>
    <message>
        <source>Generalise</source>
        <translation>Generaliseren</translation>
    </message>
    <message>
        <source>Features</source>
        <translation>Vormen</translation>
    </message>
    <message>
        <source>Feature</source>
        <translation>Vorm</translation>
    </message>
    <message>
        <source>Least</source>
        <translation>Minste</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>Hoogte</translation>
    </message>
    <message>
        <source>mm²</source>
        <translation>mm²</translation>
    </message>
    <message>
        <source>Metres above or below its boundary</source>
        <translation>Meters boven of onder de grens ervan</translation>
    </message>
    <message>
        <source>Area on the chart</source>
        <translation>Oppervlakte op de kaart</translation>
    </message>
    <message>
        <source>Larger scales to agree with</source>
        <translation>Grotere schalen om te volgen</translation>
    </message>
    <message>
        <source>The scales of other charts of this survey, such as 5000, 10000. This chart shows no deeper water than they do.</source>
        <translation>De schalen van andere kaarten van deze opneming, zoals 5000, 10000. Deze kaart toont geen dieper water dan die.</translation>
    </message>
    <message>
        <source>Larger scales</source>
        <translation>Grotere schalen</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a scale larger than the chart&apos;s own.</source>
        <translation>&quot;%1&quot; is geen grotere schaal dan die van de kaart.</translation>
    </message>
    <message>
        <source>Fill a depression</source>
        <translation>Een kuil opvullen</translation>
    </message>
    <message>
        <source>Move the boundary one line&apos;s distance towards deep water</source>
        <translation>De grens één lijnafstand naar diep water verplaatsen</translation>
    </message>
    <message>
        <source>Merge eminences of one level</source>
        <translation>Verhogingen van één niveau samenvoegen</translation>
    </message>
    <message>
        <source>Enlarge an eminence and keep one ring, with the depth of its shoalest</source>
        <translation>Een verhoging vergroten en één ring houden, met de diepte van de ondiepste</translation>
    </message>
    <message>
        <source>Fill the narrow bays of the boundary</source>
        <translation>De smalle inhammen van de grens opvullen</translation>
    </message>
    <message>
        <source>Give an eminence more room around its least depth</source>
        <translation>Een verhoging meer ruimte geven rond haar minste diepte</translation>
    </message>
    <message>
        <source>Give the boundary of an eminence the next shoaler level</source>
        <translation>De grens van een verhoging het eerstvolgende ondiepere niveau geven</translation>
    </message>
    <message>
        <source>Apply to the selected features</source>
        <translation>Toepassen op de geselecteerde vormen</translation>
    </message>
    <message>
        <source>%1, %2 m</source>
        <translation>%1, %2 m</translation>
    </message>
    <message>
        <source>Surveyed patch</source>
        <translation>Opgenomen vak</translation>
    </message>
    <message>
        <source>Show channels</source>
        <translation>Geulen tonen</translation>
    </message>
    <message>
        <source>Show the centre lines of the channels while this panel is open</source>
        <translation>De hartlijnen van de geulen tonen zolang dit paneel open is</translation>
    </message>
    <message>
        <source>Least depth, or the controlling depth of a channel, in metres</source>
        <translation>Minste diepte, of de maatgevende diepte van een geul, in meters</translation>
    </message>
    <message>
        <source>Channel, %1 m</source>
        <translation>Geul, %1 m</translation>
    </message>
    <message>
        <source>%1 m long and at least %2 m wide. Controlling depth: %3 m</source>
        <translation>%1 m lang en minstens %2 m breed. Maatgevende diepte: %3 m</translation>
    </message>
    <message>
        <source>Channels: %1</source>
        <translation>Geulen: %1</translation>
    </message>
</context>
<context>
    <name>leadline::Files</name>
    <message>
        <source>Autosave failed: %1</source>
        <translation>Automatisch opslaan is mislukt: %1</translation>
    </message>
    <message>
        <source>Synthetic demo</source>
        <translation>Synthetische demo</translation>
    </message>
    <message>
        <source>Open either one project or the files of one survey.</source>
        <translation>Open één project of de bestanden van één opneming.</translation>
    </message>
    <message>
        <source>Scale</source>
        <translation>Schaal</translation>
    </message>
    <message>
        <source>Saved %1</source>
        <translation>%1 opgeslagen</translation>
    </message>
    <message>
        <source>Exported %1</source>
        <translation>%1 geëxporteerd</translation>
    </message>
    <message>
        <source>If you export it all the same, the file will say so.</source>
        <translation>Als u toch exporteert, vermeldt het bestand dat.</translation>
    </message>
    <message>
        <source>Export Anyway</source>
        <translation>Toch exporteren</translation>
    </message>
    <message>
        <source>The survey differs from the one saved, so the steps were replayed on it. Review the chart.</source>
        <translation>De opneming verschilt van de opgeslagen, dus zijn de stappen erop herhaald. Kijk de kaart na.</translation>
    </message>
    <message>
        <source>Relinked; the chart is verified.</source>
        <translation>Opnieuw gekoppeld; de kaart is geverifieerd.</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>Alle bestanden (*)</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Openen</translation>
    </message>
    <message>
        <source>Save Project</source>
        <translation>Project opslaan</translation>
    </message>
    <message>
        <source>Leadline project (*.leadline)</source>
        <translation>Leadline-project (*.leadline)</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Exporteren</translation>
    </message>
    <message>
        <source>Chart as GeoPackage (*.gpkg)</source>
        <translation>Kaart als GeoPackage (*.gpkg)</translation>
    </message>
    <message>
        <source>Chart as a folder of Shapefiles (*.shp)</source>
        <translation>Kaart als map met Shapefiles (*.shp)</translation>
    </message>
    <message>
        <source>Chart as GeoJSON (*.geojson)</source>
        <translation>Kaart als GeoJSON (*.geojson)</translation>
    </message>
    <message>
        <source>Chart as a picture (*.png)</source>
        <translation>Kaart als afbeelding (*.png)</translation>
    </message>
    <message>
        <source>Soundings as CSV (*.csv)</source>
        <translation>Dieptecijfers als CSV (*.csv)</translation>
    </message>
    <message>
        <source>Surface as XYZ (*.xyz)</source>
        <translation>Oppervlak als XYZ (*.xyz)</translation>
    </message>
    <message>
        <source>Surface as GeoTIFF (*.tif)</source>
        <translation>Oppervlak als GeoTIFF (*.tif)</translation>
    </message>
    <message>
        <source>Surface as PLY (*.ply)</source>
        <translation>Oppervlak als PLY (*.ply)</translation>
    </message>
    <message>
        <source>Relink %1</source>
        <translation>%1 opnieuw koppelen</translation>
    </message>
    <message>
        <source>Replay on Another Survey</source>
        <translation>Herhalen op een andere opneming</translation>
    </message>
    <message>
        <source>Change the sources</source>
        <translation>De bronnen wijzigen</translation>
    </message>
    <message>
        <source>Surveys, charts and projects (%1)</source>
        <translation>Opnemingen, kaarten en projecten (%1)</translation>
    </message>
    <message>
        <source>Surveys and charts (%1)</source>
        <translation>Opnemingen en kaarten (%1)</translation>
    </message>
    <message>
        <source>Import</source>
        <translation>Importeren</translation>
    </message>
    <message>
        <source>Chart as an S-57 cell (*.000)</source>
        <translation>Kaart als S-57-cel (*.000)</translation>
    </message>
    <message>
        <source>Chart as DXF (*.dxf)</source>
        <translation>Kaart als DXF (*.dxf)</translation>
    </message>
    <message>
        <source>Sheet as PDF (*.pdf)</source>
        <translation>Blad als PDF (*.pdf)</translation>
    </message>
    <message>
        <source>Sheet as SVG (*.svg)</source>
        <translation>Blad als SVG (*.svg)</translation>
    </message>
    <message>
        <source>Waiting for a file to be written…</source>
        <translation>Wachten tot een bestand is geschreven…</translation>
    </message>
    <message>
        <source>Cancelled: the file was not written.</source>
        <translation>Geannuleerd: het bestand is niet geschreven.</translation>
    </message>
    <message>
        <source>%1 is open in another window. This is a copy of it, to be saved under another name.</source>
        <translation>%1 is open in een ander venster. Dit is een kopie, om onder een andere naam op te slaan.</translation>
    </message>
    <message>
        <source>The chart is checked, and not updated. %1</source>
        <translation>De kaart wordt gecontroleerd, maar niet bijgewerkt. %1</translation>
    </message>
    <message>
        <source>%1 is open in another window. Close it there, or save under another name.</source>
        <translation>%1 is open in een ander venster. Sluit het daar, of sla op onder een andere naam.</translation>
    </message>
    <message>
        <source>%1 was changed by another program after it was opened here. Saving over it loses those changes.</source>
        <translation>%1 is door een ander programma gewijzigd nadat het hier werd geopend. Bij overschrijven gaan die wijzigingen verloren.</translation>
    </message>
    <message>
        <source>Save As…</source>
        <translation>Opslaan als…</translation>
    </message>
    <message>
        <source>Overwrite</source>
        <translation>Overschrijven</translation>
    </message>
    <message>
        <source>Convert a Chart</source>
        <translation>Kaart omzetten</translation>
    </message>
    <message>
        <source>Charts (%1)</source>
        <translation>Kaarten (%1)</translation>
    </message>
    <message>
        <source>Convert To</source>
        <translation>Omzetten naar</translation>
    </message>
    <message>
        <source>Update a chart</source>
        <translation>Een kaart bijwerken</translation>
    </message>
    <message>
        <source>Choose a Chart and Its New Survey</source>
        <translation>Kies een kaart en de nieuwe opneming</translation>
    </message>
    <message>
        <source>Choose the New Survey</source>
        <translation>Kies de nieuwe opneming</translation>
    </message>
    <message>
        <source>Choose the Chart to Update</source>
        <translation>Kies de kaart om bij te werken</translation>
    </message>
    <message>
        <source>Chart as an S-101 cell (101*.000)</source>
        <translation>Kaart als S-101-cel (101*.000)</translation>
    </message>
</context>
<context>
    <name>leadline::FindingsFilterBar</name>
    <message>
        <source>Filter</source>
        <translation>Filter</translation>
    </message>
    <message>
        <source>Severity</source>
        <translation>Ernst</translation>
    </message>
    <message>
        <source>Any severity</source>
        <translation>Elke ernst</translation>
    </message>
    <message>
        <source>No notices</source>
        <translation>Geen opmerkingen</translation>
    </message>
    <message>
        <source>Hard only</source>
        <translation>Alleen ernstig</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>Status</translation>
    </message>
    <message>
        <source>Any status</source>
        <translation>Elke status</translation>
    </message>
    <message>
        <source>New</source>
        <translation>Nieuw</translation>
    </message>
    <message>
        <source>Inherited</source>
        <translation>Overgenomen</translation>
    </message>
    <message>
        <source>Not accepted</source>
        <translation>Niet aanvaard</translation>
    </message>
    <message>
        <source>Accepted</source>
        <translation>Aanvaard</translation>
    </message>
    <message>
        <source>Place</source>
        <translation>Plaats</translation>
    </message>
    <message>
        <source>Anywhere</source>
        <translation>Overal</translation>
    </message>
    <message>
        <source>In view</source>
        <translation>In beeld</translation>
    </message>
    <message>
        <source>On the survey</source>
        <translation>Op de opneming</translation>
    </message>
</context>
<context>
    <name>leadline::FindingsModel</name>
    <message>
        <source>Inherited</source>
        <translation>Overgenomen</translation>
    </message>
    <message>
        <source>New</source>
        <translation>Nieuw</translation>
    </message>
    <message>
        <source>Severity</source>
        <translation>Ernst</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Soort</translation>
    </message>
    <message>
        <source>Depth, m</source>
        <translation>Diepte, m</translation>
    </message>
    <message>
        <source>Shoaler by</source>
        <translation>Ondieper</translation>
    </message>
    <message>
        <source>Position</source>
        <translation>Positie</translation>
    </message>
    <message>
        <source>Origin</source>
        <translation>Herkomst</translation>
    </message>
    <message>
        <source>Accepted</source>
        <translation>Aanvaard</translation>
    </message>
    <message>
        <source>Description</source>
        <translation>Beschrijving</translation>
    </message>
</context>
<context>
    <name>leadline::FindingsPanel</name>
    <message>
        <source>Fix this</source>
        <translation>Oplossen</translation>
    </message>
    <message>
        <source>Restore safety</source>
        <translation>Veiligheid herstellen</translation>
    </message>
    <message>
        <source>Findings</source>
        <translation>Bevindingen</translation>
    </message>
    <message>
        <source>Put the selected finding right</source>
        <translation>De geselecteerde bevinding oplossen</translation>
    </message>
    <message>
        <source>Lift everything that edits left deeper than measured</source>
        <translation>Alles ophogen wat bewerkingen dieper dan gemeten hebben gelaten</translation>
    </message>
    <message>
        <source>No chart is open.</source>
        <translation>Er is geen kaart open.</translation>
    </message>
    <message>
        <source>Unverified: safety cannot be checked until the survey is relinked.</source>
        <translation>Niet geverifieerd: de veiligheid kan pas worden gecontroleerd als de opneming opnieuw gekoppeld is.</translation>
    </message>
    <message>
        <source>Preview: safety and topology only.</source>
        <translation>Voorbeeld: alleen veiligheid en topologie.</translation>
    </message>
    <message>
        <source>Out of date. Press F5 to update.</source>
        <translation>Verouderd. Druk op F5 om bij te werken.</translation>
    </message>
    <message>
        <source>Safety is checked; legibility follows…</source>
        <translation>Veiligheid is gecontroleerd; leesbaarheid volgt…</translation>
    </message>
    <message>
        <source>Out of date; checking…</source>
        <translation>Verouderd; controleren…</translation>
    </message>
    <message>
        <source>Up to date: nothing found.</source>
        <translation>Actueel: niets gevonden.</translation>
    </message>
    <message>
        <source>Up to date.</source>
        <translation>Actueel.</translation>
    </message>
    <message>
        <source>Sort by: %1</source>
        <translation>Sorteren op: %1</translation>
    </message>
    <message>
        <source>%L1 of %L2 are shown.</source>
        <translation>%L1 van %L2 getoond.</translation>
    </message>
    <message>
        <source>Preview.</source>
        <translation>Voorbeeld.</translation>
    </message>
</context>
<context>
    <name>leadline::HistoryPanel</name>
    <message>
        <source>Steps</source>
        <translation>Stappen</translation>
    </message>
    <message>
        <source>Untick a step to make the chart without it.</source>
        <translation>Vink een stap uit om de kaart zonder die stap te maken.</translation>
    </message>
    <message>
        <source>Remove Step</source>
        <translation>Stap verwijderen</translation>
    </message>
    <message>
        <source>As opened</source>
        <translation>Zoals geopend</translation>
    </message>
    <message>
        <source>Changes</source>
        <translation>Wijzigingen</translation>
    </message>
    <message>
        <source>Switch on: %1</source>
        <translation>Inschakelen: %1</translation>
    </message>
    <message>
        <source>Switch off: %1</source>
        <translation>Uitschakelen: %1</translation>
    </message>
    <message>
        <source>Remove: %1</source>
        <translation>Verwijderen: %1</translation>
    </message>
    <message>
        <source>The steps have changed meanwhile. Choose the step again.</source>
        <translation>De stappen zijn intussen gewijzigd. Kies de stap opnieuw.</translation>
    </message>
</context>
<context>
    <name>leadline::ImportDialog</name>
    <message>
        <source>%L1 soundings from %2 to %3 m deep, over %4 by %5 m. CRS: %6.</source>
        <translation>%L1 lodingen van %2 tot %3 m diep, over %4 bij %5 m. CRS: %6.</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Verwijderen</translation>
    </message>
    <message>
        <source>Read all files of this type alike</source>
        <translation>Alle bestanden van dit type net zo lezen</translation>
    </message>
    <message>
        <source>Import</source>
        <translation>Importeren</translation>
    </message>
    <message>
        <source>The first rows of the file</source>
        <translation>De eerste rijen van het bestand</translation>
    </message>
    <message>
        <source>What is read</source>
        <translation>Wat er gelezen wordt</translation>
    </message>
    <message>
        <source>Leave out the far-off strays</source>
        <translation>De verre uitschieters weglaten</translation>
    </message>
    <message>
        <source>File</source>
        <translation>Bestand</translation>
    </message>
    <message>
        <source>Add…</source>
        <translation>Toevoegen…</translation>
    </message>
    <message>
        <source>Add Files</source>
        <translation>Bestanden toevoegen</translation>
    </message>
    <message>
        <source>Surveys and charts (%1)</source>
        <translation>Opnemingen en kaarten (%1)</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>Alle bestanden (*)</translation>
    </message>
    <message>
        <source>Soundings far from all the rest, ringed in the thumbnail: %1. They are charted unless you leave them out.</source>
        <translation>Lodingen ver van alle andere, omcirkeld in de miniatuur: %1. Ze worden gekarteerd tenzij u ze weglaat.</translation>
    </message>
    <message>
        <source>Under CRS, type &quot;degrees&quot;, &quot;local&quot;, or a name or code.</source>
        <translation>Typ bij CRS &quot;graden&quot;, &quot;local&quot;, een naam of een code.</translation>
    </message>
    <message>
        <source>Choose other columns, or leave out the unusable rows.</source>
        <translation>Kies andere kolommen, of laat de onbruikbare rijen weg.</translation>
    </message>
    <message>
        <source>Under Part in degrees, type its west, south, east and north.</source>
        <translation>Typ bij Deel in graden het westen, zuiden, oosten en noorden.</translation>
    </message>
</context>
<context>
    <name>leadline::ImportForm</name>
    <message>
        <source>plain metres</source>
        <translation>gewone meters</translation>
    </message>
    <message>
        <source>WGS 84 longitude and latitude in degrees</source>
        <translation>WGS 84-lengte en -breedte in graden</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automatisch</translation>
    </message>
    <message>
        <source>It is an existing chart, to view and check</source>
        <translation>Het is een bestaande kaart, om te bekijken en te controleren</translation>
    </message>
    <message>
        <source>Layer</source>
        <translation>Laag</translation>
    </message>
    <message>
        <source>Easting or longitude</source>
        <translation>Oost of lengte</translation>
    </message>
    <message>
        <source>Northing or latitude</source>
        <translation>Noord of breedte</translation>
    </message>
    <message>
        <source>Depth or elevation</source>
        <translation>Diepte of hoogte</translation>
    </message>
    <message>
        <source>Coherence</source>
        <translation>Coherentie</translation>
    </message>
    <message>
        <source>CRS</source>
        <translation>CRS</translation>
    </message>
    <message>
        <source>From the file, or type to search</source>
        <translation>Uit het bestand, of zoeken</translation>
    </message>
    <message>
        <source>Sign</source>
        <translation>Teken</translation>
    </message>
    <message>
        <source>From the file</source>
        <translation>Uit het bestand</translation>
    </message>
    <message>
        <source>Depths: positive is down</source>
        <translation>Diepten: positief is omlaag</translation>
    </message>
    <message>
        <source>Elevations: positive is up</source>
        <translation>Hoogten: positief is omhoog</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>Eenheid</translation>
    </message>
    <message>
        <source>Metres</source>
        <translation>Meters</translation>
    </message>
    <message>
        <source>Feet</source>
        <translation>Voeten</translation>
    </message>
    <message>
        <source>Fathoms</source>
        <translation>Vadems</translation>
    </message>
    <message>
        <source> m</source>
        <translation> m</translation>
    </message>
    <message>
        <source>Datum offset</source>
        <translation>Verschuiving reductievlak</translation>
    </message>
    <message>
        <source>The height of chart datum above the file&apos;s datum. It is added to every depth.</source>
        <translation>De hoogte van het reductievlak van de kaart boven dat van het bestand. Ze wordt bij elke diepte opgeteld.</translation>
    </message>
    <message>
        <source>Vertical datum</source>
        <translation>Reductievlak</translation>
    </message>
    <message>
        <source>It supersedes the others where they overlap</source>
        <translation>Het vervangt de andere waar ze overlappen</translation>
    </message>
    <message>
        <source>Decimetres</source>
        <translation>Decimeters</translation>
    </message>
    <message>
        <source>Centimetres</source>
        <translation>Centimeters</translation>
    </message>
    <message>
        <source>Millimetres</source>
        <translation>Millimeters</translation>
    </message>
    <message>
        <source>Part in degrees</source>
        <translation>Deel in graden</translation>
    </message>
    <message>
        <source>All, or west, south, east, north</source>
        <translation>Alles, of west, zuid, oost, noord</translation>
    </message>
    <message>
        <source>Leave out unusable rows, however many</source>
        <translation>Onbruikbare rijen weglaten, hoeveel ook</translation>
    </message>
    <message>
        <source>Leave out zeros, which stand for no bottom</source>
        <translation>Nullen weglaten, die voor geen bodem staan</translation>
    </message>
    <message>
        <source>Accept a ballpark datum shift</source>
        <translation>Een ruwe datumtransformatie aanvaarden</translation>
    </message>
</context>
<context>
    <name>leadline::IndexView</name>
    <message>
        <source>Map of the cells</source>
        <translation>Kaart van de cellen</translation>
    </message>
    <message>
        <source>Findings: %1</source>
        <translation>Bevindingen: %1</translation>
    </message>
    <message>
        <source>Choose a folder, a survey and the scales. Plan then shows the cells.</source>
        <translation>Kies een map, een opneming en de schalen. Plannen toont daarna de cellen.</translation>
    </message>
</context>
<context>
    <name>leadline::JobRunner</name>
    <message>
        <source>There is not enough memory. Nothing was changed.</source>
        <translation>Er is niet genoeg geheugen. Er is niets gewijzigd.</translation>
    </message>
    <message>
        <source>Leadline failed: %1. Nothing was changed.</source>
        <translation>Fout in Leadline: %1. Er is niets gewijzigd.</translation>
    </message>
</context>
<context>
    <name>leadline::LayersPanel</name>
    <message>
        <source>Lift of the strongest colour</source>
        <translation>Ophoging van de sterkste kleur</translation>
    </message>
    <message>
        <source>up to </source>
        <translation>tot </translation>
    </message>
    <message>
        <source> m</source>
        <translation> m</translation>
    </message>
    <message>
        <source>Day</source>
        <translation>Dag</translation>
    </message>
    <message>
        <source>Dusk</source>
        <translation>Schemering</translation>
    </message>
    <message>
        <source>Night</source>
        <translation>Nacht</translation>
    </message>
    <message>
        <source>Charted soundings</source>
        <translation>Dieptecijfers</translation>
    </message>
    <message>
        <source>Findings</source>
        <translation>Bevindingen</translation>
    </message>
    <message>
        <source>Source soundings</source>
        <translation>Bronlodingen</translation>
    </message>
    <message>
        <source>TIN</source>
        <translation>TIN</translation>
    </message>
    <message>
        <source>Hillshade</source>
        <translation>Reliëfschaduw</translation>
    </message>
    <message>
        <source>Raw contours</source>
        <translation>Ruwe dieptelijnen</translation>
    </message>
    <message>
        <source>Lift map</source>
        <translation>Ophoging</translation>
    </message>
    <message>
        <source>Palette</source>
        <translation>Palet</translation>
    </message>
    <message>
        <source>There is no 3D view, because OpenGL is not available.</source>
        <translation>Er is geen 3D-weergave, omdat OpenGL niet beschikbaar is.</translation>
    </message>
    <message>
        <source>Measured seabed under the edited one (3D)</source>
        <translation>Gemeten bodem onder de bewerkte (3D)</translation>
    </message>
    <message>
        <source>Vertical exaggeration</source>
        <translation>Verticale overdrijving</translation>
    </message>
    <message>
        <source>Difference from the soundings</source>
        <translation>Verschil met de lodingen</translation>
    </message>
    <message>
        <source>Change of the strongest colour</source>
        <translation>Verandering bij de sterkste kleur</translation>
    </message>
    <message>
        <source>Paper</source>
        <translation>Papier</translation>
    </message>
    <message>
        <source>Change from the chart</source>
        <translation>Verschil met de kaart</translation>
    </message>
    <message>
        <source>Area of replacement and candidate dangers</source>
        <translation>Vervangen gebied en mogelijke gevaren</translation>
    </message>
    <message>
        <source>Plane at the safety depth (3D)</source>
        <translation>Vlak op de veiligheidsdiepte (3D)</translation>
    </message>
</context>
<context>
    <name>leadline::LeaveGuard</name>
    <message>
        <source>Save the changes to %1?</source>
        <translation>De wijzigingen in %1 opslaan?</translation>
    </message>
</context>
<context>
    <name>leadline::LogPanel</name>
    <message>
        <source>Generalising log</source>
        <translation>Logboek van het generaliseren</translation>
    </message>
    <message>
        <source>Contour</source>
        <translation>Dieptelijn</translation>
    </message>
    <message>
        <source>%1, %2 m: %3</source>
        <translation>%1, %2 m: %3</translation>
    </message>
</context>
<context>
    <name>leadline::MainWindow</name>
    <message>
        <source>Commands</source>
        <translation>Opdrachten</translation>
    </message>
    <message>
        <source>Relink…</source>
        <translation>Opnieuw koppelen…</translation>
    </message>
    <message>
        <source>Until it is relinked, the chart is unverified and cannot be edited.</source>
        <translation>Tot ze opnieuw gekoppeld is, is de kaart niet geverifieerd en niet te bewerken.</translation>
    </message>
    <message>
        <source>History</source>
        <translation>Historie</translation>
    </message>
    <message>
        <source>Chart</source>
        <translation>Kaart</translation>
    </message>
    <message>
        <source>Smoothing</source>
        <translation>Effenen</translation>
    </message>
    <message>
        <source>Features</source>
        <translation>Vormen</translation>
    </message>
    <message>
        <source>Soundings</source>
        <translation>Cijfers</translation>
    </message>
    <message>
        <source>Simplify</source>
        <translation>Reduceren</translation>
    </message>
    <message>
        <source>Findings</source>
        <translation>Bevindingen</translation>
    </message>
    <message>
        <source>Review</source>
        <translation>Nazien</translation>
    </message>
    <message>
        <source>Layers</source>
        <translation>Lagen</translation>
    </message>
    <message>
        <source>Log</source>
        <translation>Log</translation>
    </message>
    <message>
        <source>Compare Methods</source>
        <translation>Methoden vergelijken</translation>
    </message>
    <message>
        <source>Profile</source>
        <translation>Profiel</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Bestand</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>&amp;Openen…</translation>
    </message>
    <message>
        <source>A survey of one or more files, or a project</source>
        <translation>Een opneming van één of meer bestanden, of een project</translation>
    </message>
    <message>
        <source>Open &amp;Recent</source>
        <translation>&amp;Recent geopend</translation>
    </message>
    <message>
        <source>Open &amp;Demo</source>
        <translation>&amp;Demo openen</translation>
    </message>
    <message>
        <source>Replay on Another Sur&amp;vey…</source>
        <translation>&amp;Herhalen op een andere opneming…</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>Op&amp;slaan</translation>
    </message>
    <message>
        <source>Save &amp;As…</source>
        <translation>Opslaan &amp;als…</translation>
    </message>
    <message>
        <source>&amp;Export…</source>
        <translation>&amp;Exporteren…</translation>
    </message>
    <message>
        <source>The chart, its soundings or the surface</source>
        <translation>De kaart, de dieptecijfers of het oppervlak</translation>
    </message>
    <message>
        <source>&amp;Print…</source>
        <translation>Afdr&amp;ukken…</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>A&amp;fsluiten</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>Be&amp;werken</translation>
    </message>
    <message>
        <source>&amp;Cancel</source>
        <translation>&amp;Annuleren</translation>
    </message>
    <message>
        <source>&amp;Smooth</source>
        <translation>&amp;Effenen</translation>
    </message>
    <message>
        <source>Smooth the whole seabed by the passes set in the Smoothing panel</source>
        <translation>De hele zeebodem effenen met het aantal rondes uit het paneel Effenen</translation>
    </message>
    <message>
        <source>&amp;Densify</source>
        <translation>Ver&amp;dichten</translation>
    </message>
    <message>
        <source>&amp;Tools</source>
        <translation>&amp;Gereedschap</translation>
    </message>
    <message>
        <source>&amp;Check</source>
        <translation>&amp;Controle</translation>
    </message>
    <message>
        <source>&amp;Next Finding</source>
        <translation>&amp;Volgende bevinding</translation>
    </message>
    <message>
        <source>&amp;Previous Finding</source>
        <translation>V&amp;orige bevinding</translation>
    </message>
    <message>
        <source>&amp;Restore Safety</source>
        <translation>Veiligheid &amp;herstellen</translation>
    </message>
    <message>
        <source>&amp;Compare Methods</source>
        <translation>&amp;Methoden vergelijken</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>Beel&amp;d</translation>
    </message>
    <message>
        <source>Zoom &amp;In</source>
        <translation>&amp;Inzoomen</translation>
    </message>
    <message>
        <source>Zoom &amp;Out</source>
        <translation>&amp;Uitzoomen</translation>
    </message>
    <message>
        <source>&amp;Whole Chart</source>
        <translation>&amp;Hele kaart</translation>
    </message>
    <message>
        <source>&amp;True Scale</source>
        <translation>&amp;Ware schaal</translation>
    </message>
    <message>
        <source>Show the chart as large as it would be printed</source>
        <translation>De kaart zo groot tonen als ze gedrukt zou worden</translation>
    </message>
    <message>
        <source>&amp;3D View</source>
        <translation>&amp;3D-weergave</translation>
    </message>
    <message>
        <source>&amp;Link Views</source>
        <translation>&amp;Koppelen</translation>
    </message>
    <message>
        <source>The 3D camera follows the chart, and the reverse</source>
        <translation>De 3D-camera volgt de kaart, en omgekeerd</translation>
    </message>
    <message>
        <source>Look from &amp;Above</source>
        <translation>Van &amp;boven kijken</translation>
    </message>
    <message>
        <source>Look from the &amp;South</source>
        <translation>Vanuit het &amp;zuiden kijken</translation>
    </message>
    <message>
        <source>&amp;Panels</source>
        <translation>&amp;Panelen</translation>
    </message>
    <message>
        <source>&amp;Reset Layout</source>
        <translation>Indeling &amp;herstellen</translation>
    </message>
    <message>
        <source>&amp;Full Screen</source>
        <translation>&amp;Volledig scherm</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>&amp;Help</translation>
    </message>
    <message>
        <source>&amp;About Leadline</source>
        <translation>&amp;Over Leadline</translation>
    </message>
    <message>
        <source>Leadline %1

Turns hydrographic surveys into the bathymetry of nautical charts.

Free software under the GNU General Public License, version 3 or later.</source>
        <translation>Leadline %1

Maakt van hydrografische opnemingen de bathymetrie van zeekaarten.

Vrije software onder de GNU General Public License, versie 3 of later.

Deze vertaling is machinaal gemaakt.</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>Ongedaan maken</translation>
    </message>
    <message>
        <source>Redo</source>
        <translation>Opnieuw</translation>
    </message>
    <message>
        <source>Panel: %1</source>
        <translation>Paneel: %1</translation>
    </message>
    <message>
        <source>&amp;Next Panel</source>
        <translation>&amp;Volgend paneel</translation>
    </message>
    <message>
        <source>&amp;Previous Panel</source>
        <translation>V&amp;orig paneel</translation>
    </message>
    <message>
        <source>&amp;Go to the Chart</source>
        <translation>Naar de &amp;kaart</translation>
    </message>
    <message>
        <source>&amp;Import…</source>
        <translation>&amp;Importeren…</translation>
    </message>
    <message>
        <source>Open a survey, choosing its columns, CRS, sign and unit</source>
        <translation>Een opneming openen en haar kolommen, CRS, teken en eenheid kiezen</translation>
    </message>
    <message>
        <source>Update</source>
        <translation>Bijwerken</translation>
    </message>
    <message>
        <source>&amp;Update a Chart…</source>
        <translation>Kaart bi&amp;jwerken…</translation>
    </message>
    <message>
        <source>Bring an existing chart and a new survey together</source>
        <translation>Een bestaande kaart en een nieuwe opneming samenbrengen</translation>
    </message>
    <message>
        <source>Open Update De&amp;mo</source>
        <translation>Demo van bijwer&amp;ken openen</translation>
    </message>
    <message>
        <source>&amp;Convert a Chart…</source>
        <translation>Kaart om&amp;zetten…</translation>
    </message>
    <message>
        <source>Write an existing chart in another format, as it is</source>
        <translation>Een bestaande kaart ongewijzigd in een ander formaat schrijven</translation>
    </message>
    <message>
        <source>Export S&amp;heet…</source>
        <translation>&amp;Blad exporteren…</translation>
    </message>
    <message>
        <source>A paper chart, as PDF, GeoTIFF, SVG or PNG</source>
        <translation>Een papieren kaart, als PDF, GeoTIFF, SVG of PNG</translation>
    </message>
    <message>
        <source>Undo %1</source>
        <translation>Ongedaan maken %1</translation>
    </message>
    <message>
        <source>Redo %1</source>
        <translation>Opnieuw %1</translation>
    </message>
    <message>
        <source>Accept the &amp;Selected Findings</source>
        <translation>Geselecteerde bevindingen &amp;aanvaarden</translation>
    </message>
    <message>
        <source>Write the &amp;QA Report…</source>
        <translation>&amp;QA-rapport schrijven…</translation>
    </message>
    <message>
        <source>Check &amp;Again</source>
        <translation>O&amp;pnieuw controleren</translation>
    </message>
    <message>
        <source>Series o&amp;f Cells…</source>
        <translation>Reeks &amp;cellen…</translation>
    </message>
    <message>
        <source>Chart a whole coast as an exchange set, on a grid of degrees</source>
        <translation>Een hele kust als uitwisselset in kaart brengen, op een gradenraster</translation>
    </message>
    <message>
        <source>Chec&amp;k an Exchange Set…</source>
        <translation>Uit&amp;wisselset controleren…</translation>
    </message>
    <message>
        <source>Checksums, borders and scales of a folder of cells</source>
        <translation>Controlesommen, grenzen en schalen van een map met cellen</translation>
    </message>
</context>
<context>
    <name>leadline::Manual</name>
    <message>
        <source>Leadline Manual</source>
        <translation>Handleiding van Leadline</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>Zoeken</translation>
    </message>
    <message>
        <source>Enter goes to the next match on the page</source>
        <translation>Enter gaat naar de volgende treffer op de pagina</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>Terug</translation>
    </message>
    <message>
        <source>Forward</source>
        <translation>Vooruit</translation>
    </message>
    <message>
        <source>The manual is in English.</source>
        <translation>De handleiding is in het Engels.</translation>
    </message>
    <message>
        <source>Contents</source>
        <translation>Inhoud</translation>
    </message>
</context>
<context>
    <name>leadline::ManualPage</name>
    <message>
        <source>Page</source>
        <translation>Pagina</translation>
    </message>
</context>
<context>
    <name>leadline::MethodComparison</name>
    <message>
        <source>Compare Sounding Methods</source>
        <translation>Selectiemethoden voor dieptecijfers vergelijken</translation>
    </message>
    <message>
        <source>Centre of the view</source>
        <translation>Midden van de weergave</translation>
    </message>
    <message>
        <source>Soundings</source>
        <translation>Cijfers</translation>
    </message>
    <message>
        <source>Triangle violations</source>
        <translation>Driehoeksfouten</translation>
    </message>
    <message>
        <source>Overlapping figures</source>
        <translation>Overlappende cijfers</translation>
    </message>
    <message>
        <source>Displaced</source>
        <translation>Verplaatst</translation>
    </message>
    <message>
        <source>Roughness, m</source>
        <translation>Ruwheid, m</translation>
    </message>
    <message>
        <source>Hidden shoals</source>
        <translation>Verborgen ondiepten</translation>
    </message>
    <message>
        <source>Edge violations</source>
        <translation>Zijdefouten</translation>
    </message>
    <message>
        <source>The last two rows take the contours in.</source>
        <translation>De laatste twee rijen nemen de dieptelijnen mee.</translation>
    </message>
    <message>
        <source>Use the Selected Method</source>
        <translation>De geselecteerde methode gebruiken</translation>
    </message>
    <message>
        <source>Sounding method</source>
        <translation>Selectiemethode</translation>
    </message>
    <message>
        <source>The survey&apos;s own roughness is %1 m.</source>
        <translation>De ruwheid van de opneming zelf is %1 m.</translation>
    </message>
</context>
<context>
    <name>leadline::PreferencesDialog</name>
    <message>
        <source>Preferences</source>
        <translation>Voorkeuren</translation>
    </message>
    <message>
        <source>That of the system</source>
        <translation>Die van het systeem</translation>
    </message>
    <message>
        <source>%1 (machine-translated)</source>
        <translation>%1 (machinaal vertaald)</translation>
    </message>
    <message>
        <source>Dark with the dusk and night palettes</source>
        <translation>Donker bij het schemer- en nachtpalet</translation>
    </message>
    <message>
        <source>Light</source>
        <translation>Licht</translation>
    </message>
    <message>
        <source>Dark</source>
        <translation>Donker</translation>
    </message>
    <message>
        <source>&amp;Theme</source>
        <translation>&amp;Thema</translation>
    </message>
    <message>
        <source>&amp;Language</source>
        <translation>Taa&amp;l</translation>
    </message>
    <message>
        <source>The language changes when Leadline next starts.</source>
        <translation>De taal verandert bij de volgende start van Leadline.</translation>
    </message>
</context>
<context>
    <name>leadline::ProfilePanel</name>
    <message>
        <source>Distance, m</source>
        <translation>Afstand, m</translation>
    </message>
    <message>
        <source>Depth, m</source>
        <translation>Diepte, m</translation>
    </message>
    <message>
        <source>Measured</source>
        <translation>Gemeten</translation>
    </message>
    <message>
        <source>Edited seabed</source>
        <translation>Bewerkte zeebodem</translation>
    </message>
    <message>
        <source>Charted</source>
        <translation>Gekarteerd</translation>
    </message>
    <message>
        <source>Depth along the line</source>
        <translation>Diepte langs de lijn</translation>
    </message>
</context>
<context>
    <name>leadline::ReviewPanel</name>
    <message>
        <source>Why the finding is acceptable</source>
        <translation>Waarom de bevinding aanvaardbaar is</translation>
    </message>
    <message>
        <source>Previous finding</source>
        <translation>Vorige bevinding</translation>
    </message>
    <message>
        <source>Next finding</source>
        <translation>Volgende bevinding</translation>
    </message>
    <message>
        <source>End</source>
        <translation>Einde</translation>
    </message>
    <message>
        <source>Forget which tiles were seen</source>
        <translation>Vergeten welke tegels gezien zijn</translation>
    </message>
    <message>
        <source>Previous tile</source>
        <translation>Vorige tegel</translation>
    </message>
    <message>
        <source>Next tile</source>
        <translation>Volgende tegel</translation>
    </message>
    <message>
        <source>What to show left of the divider</source>
        <translation>Wat links van de scheidslijn te zien is</translation>
    </message>
    <message>
        <source>No swipe</source>
        <translation>Geen schuif</translation>
    </message>
    <message>
        <source>Swipe: as measured</source>
        <translation>Schuif: zoals gemeten</translation>
    </message>
    <message>
        <source>Swipe: before the next edits</source>
        <translation>Schuif: vóór de bewerkingen</translation>
    </message>
    <message>
        <source>Swipe: the other chart</source>
        <translation>Schuif: de andere kaart</translation>
    </message>
    <message>
        <source>Position of the divider</source>
        <translation>Positie van de scheidslijn</translation>
    </message>
    <message>
        <source>Report…</source>
        <translation>Rapport…</translation>
    </message>
    <message>
        <source>Write the QA Report</source>
        <translation>Het kwaliteitsrapport schrijven</translation>
    </message>
    <message>
        <source>Report as PDF (*.pdf)</source>
        <translation>Rapport als PDF (*.pdf)</translation>
    </message>
    <message>
        <source>Findings…</source>
        <translation>Bevindingen…</translation>
    </message>
    <message>
        <source>Export the Findings</source>
        <translation>De bevindingen exporteren</translation>
    </message>
    <message>
        <source>Findings as GeoPackage (*.gpkg)</source>
        <translation>Bevindingen als GeoPackage (*.gpkg)</translation>
    </message>
    <message>
        <source>Findings as CSV (*.csv)</source>
        <translation>Bevindingen als CSV (*.csv)</translation>
    </message>
    <message>
        <source>Findings as JSON (*.json)</source>
        <translation>Bevindingen als JSON (*.json)</translation>
    </message>
    <message>
        <source>Wrote %1</source>
        <translation>%1 geschreven</translation>
    </message>
    <message>
        <source>Findings: %L1 (accepted: %L2)</source>
        <translation>Bevindingen: %L1 (aanvaard: %L2)</translation>
    </message>
    <message>
        <source>Finding %L1 of %L2 (accepted: %L3)</source>
        <translation>Bevinding %L1 van %L2 (aanvaard: %L3)</translation>
    </message>
    <message>
        <source>The chart has changed here since this was accepted.</source>
        <translation>De kaart is hier gewijzigd sinds dit aanvaard is.</translation>
    </message>
    <message>
        <source>Accepted or not, it blocks an export.</source>
        <translation>Aanvaard of niet, ze blokkeert een export.</translation>
    </message>
    <message>
        <source>Withdraw</source>
        <translation>Intrekken</translation>
    </message>
    <message>
        <source>Accept</source>
        <translation>Aanvaarden</translation>
    </message>
    <message>
        <source>Accept %L1 findings</source>
        <translation>%L1 bevindingen aanvaarden</translation>
    </message>
    <message>
        <source>Withdraw %L1 acceptances</source>
        <translation>%L1 aanvaardingen intrekken</translation>
    </message>
</context>
<context>
    <name>leadline::SceneView</name>
    <message>
        <source>3D seabed</source>
        <translation>Zeebodem in 3D</translation>
    </message>
    <message>
        <source>N</source>
        <comment>north</comment>
        <translation>N</translation>
    </message>
</context>
<context>
    <name>leadline::SeriesDialog</name>
    <message>
        <source>Slurm&apos;s jobs run leadline-cli, which is not installed.</source>
        <translation>De taken van Slurm voeren leadline-cli uit, en dat is niet geïnstalleerd.</translation>
    </message>
    <message>
        <source>Cells done: %1 of %2.</source>
        <translation>Cellen klaar: %1 van %2.</translation>
    </message>
    <message>
        <source>There are hard findings.</source>
        <translation>Er zijn ernstige bevindingen.</translation>
    </message>
    <message>
        <source>The exchange set is complete, and its borders match.</source>
        <translation>De uitwisselset is compleet en de grenzen sluiten aan.</translation>
    </message>
    <message>
        <source>Series of Cells</source>
        <translation>Reeks cellen</translation>
    </message>
    <message>
        <source>Cells</source>
        <translation>Cellen</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Annuleren</translation>
    </message>
    <message>
        <source>Cancelled. The cells that are done are kept.</source>
        <translation>Geannuleerd. De cellen die klaar zijn, blijven bewaard.</translation>
    </message>
    <message>
        <source>Plan</source>
        <translation>Plannen</translation>
    </message>
    <message>
        <source>Run</source>
        <translation>Uitvoeren</translation>
    </message>
    <message>
        <source>Edit Cell</source>
        <translation>Cel bewerken</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Sluiten</translation>
    </message>
</context>
<context>
    <name>leadline::SeriesForm</name>
    <message>
        <source>&quot;%1&quot; is not a number.</source>
        <translation>‘%1’ is geen getal.</translation>
    </message>
    <message>
        <source>Choose Folder…</source>
        <translation>Map kiezen…</translation>
    </message>
    <message>
        <source>Folder</source>
        <translation>Map</translation>
    </message>
    <message>
        <source>Use the Open Project</source>
        <translation>Open project gebruiken</translation>
    </message>
    <message>
        <source>Choose Files…</source>
        <translation>Bestanden kiezen…</translation>
    </message>
    <message>
        <source>Survey</source>
        <translation>Opneming</translation>
    </message>
    <message>
        <source>Scales</source>
        <translation>Schalen</translation>
    </message>
    <message>
        <source>NOAA&apos;s for each scale</source>
        <translation>Die van NOAA per schaal</translation>
    </message>
    <message>
        <source>This computer</source>
        <translation>Deze computer</translation>
    </message>
    <message>
        <source>Cell size, degrees</source>
        <translation>Celgrootte, graden</translation>
    </message>
    <message>
        <source>Run on</source>
        <translation>Uitvoeren op</translation>
    </message>
    <message>
        <source>None yet. Choose an empty folder, or that of a series.</source>
        <translation>Nog geen. Kies een lege map, of die van een reeks.</translation>
    </message>
    <message>
        <source>Folder of the Series</source>
        <translation>Map van de reeks</translation>
    </message>
    <message>
        <source>Survey of the Series</source>
        <translation>Opneming van de reeks</translation>
    </message>
    <message>
        <source>Surveys and charts (%1)</source>
        <translation>Opnemingen en kaarten (%1)</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>Alle bestanden (*)</translation>
    </message>
    <message>
        <source>None yet.</source>
        <translation>Nog geen.</translation>
    </message>
    <message>
        <source>%1 files</source>
        <translation>%1 bestanden</translation>
    </message>
</context>
<context>
    <name>leadline::SetCheckDialog</name>
    <message>
        <source>Check an Exchange Set</source>
        <translation>Uitwisselset controleren</translation>
    </message>
    <message>
        <source>Findings</source>
        <translation>Bevindingen</translation>
    </message>
    <message>
        <source>Severity</source>
        <translation>Ernst</translation>
    </message>
    <message>
        <source>Files</source>
        <translation>Bestanden</translation>
    </message>
    <message>
        <source>Finding</source>
        <translation>Bevinding</translation>
    </message>
    <message>
        <source>Place</source>
        <translation>Plaats</translation>
    </message>
    <message>
        <source>Cancelled.</source>
        <translation>Geannuleerd.</translation>
    </message>
    <message>
        <source>Write the Catalogue</source>
        <translation>Catalogus schrijven</translation>
    </message>
    <message>
        <source>Save Findings…</source>
        <translation>Bevindingen opslaan…</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Sluiten</translation>
    </message>
    <message>
        <source>Hard findings: %1</source>
        <translation>Ernstige bevindingen: %1</translation>
    </message>
    <message>
        <source>No hard findings</source>
        <translation>Geen ernstige bevindingen</translation>
    </message>
    <message>
        <source>Open %1</source>
        <translation>%1 openen</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Annuleren</translation>
    </message>
    <message>
        <source>Check Again</source>
        <translation>Opnieuw controleren</translation>
    </message>
    <message>
        <source>Replace the catalogue? The new one vouches for the files as they are now, also for any that were damaged.</source>
        <translation>De catalogus vervangen? De nieuwe staat in voor de bestanden zoals ze nu zijn, ook voor bestanden die beschadigd zijn.</translation>
    </message>
    <message>
        <source>Save Findings</source>
        <translation>Bevindingen opslaan</translation>
    </message>
    <message>
        <source>Findings as CSV (*.csv)</source>
        <translation>Bevindingen als CSV (*.csv)</translation>
    </message>
    <message>
        <source>Findings as JSON (*.json)</source>
        <translation>Bevindingen als JSON (*.json)</translation>
    </message>
</context>
<context>
    <name>leadline::SheetDialog</name>
    <message>
        <source>If you export it all the same, the file will say so.</source>
        <translation>Als u toch exporteert, vermeldt het bestand dat.</translation>
    </message>
    <message>
        <source>Export Anyway</source>
        <translation>Toch exporteren</translation>
    </message>
    <message>
        <source>Use the Contours of This Unit</source>
        <translation>Dieptelijnen van deze eenheid gebruiken</translation>
    </message>
    <message>
        <source>Export Sheet</source>
        <translation>Blad exporteren</translation>
    </message>
    <message>
        <source>As large as the chart</source>
        <translation>Zo groot als de kaart</translation>
    </message>
    <message>
        <source>Style</source>
        <translation>Stijl</translation>
    </message>
    <message>
        <source>Paper chart</source>
        <translation>Papieren kaart</translation>
    </message>
    <message>
        <source>As on screen</source>
        <translation>Als op het scherm</translation>
    </message>
    <message>
        <source>Paper size</source>
        <translation>Papierformaat</translation>
    </message>
    <message>
        <source>Orientation</source>
        <translation>Afdrukstand</translation>
    </message>
    <message>
        <source>Fewest pages</source>
        <translation>Minste pagina&apos;s</translation>
    </message>
    <message>
        <source>Portrait</source>
        <translation>Staand</translation>
    </message>
    <message>
        <source>Landscape</source>
        <translation>Liggend</translation>
    </message>
    <message>
        <source>Depths in</source>
        <translation>Diepten in</translation>
    </message>
    <message>
        <source>Metres</source>
        <translation>Meters</translation>
    </message>
    <message>
        <source>Feet</source>
        <translation>Voeten</translation>
    </message>
    <message>
        <source>Fathoms</source>
        <translation>Vadems</translation>
    </message>
    <message>
        <source>Changes the chart&apos;s levels to round numbers of feet or fathoms. Undo takes it back.</source>
        <translation>Zet de niveaus van de kaart op ronde aantallen voeten of vadems. Ongedaan maken draait het terug.</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>Voorbeeld</translation>
    </message>
    <message>
        <source>Whole page</source>
        <translation>Hele pagina</translation>
    </message>
    <message>
        <source>Close up</source>
        <translation>Van dichtbij</translation>
    </message>
    <message>
        <source>Page</source>
        <translation>Pagina</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>Exporteren…</translation>
    </message>
    <message>
        <source>Levels</source>
        <translation>Niveaus</translation>
    </message>
    <message>
        <source>%1 by %2 mm; pages: %3</source>
        <translation>%1 bij %2 mm; pagina&apos;s: %3</translation>
    </message>
    <message>
        <source>Georeferenced PDF (*.pdf)</source>
        <translation>PDF met georeferentie (*.pdf)</translation>
    </message>
    <message>
        <source>GeoTIFF (*.tif)</source>
        <translation>GeoTIFF (*.tif)</translation>
    </message>
    <message>
        <source>SVG (*.svg)</source>
        <translation>SVG (*.svg)</translation>
    </message>
    <message>
        <source>PNG (*.png)</source>
        <translation>PNG (*.png)</translation>
    </message>
</context>
<context>
    <name>leadline::ShortcutEditor</name>
    <message>
        <source>Shortcuts</source>
        <translation>Sneltoetsen</translation>
    </message>
    <message>
        <source>Command</source>
        <translation>Opdracht</translation>
    </message>
    <message>
        <source>Shortcut</source>
        <translation>Sneltoets</translation>
    </message>
    <message>
        <source>Conflicts with</source>
        <translation>Botst met</translation>
    </message>
    <message>
        <source>Short&amp;cut</source>
        <translation>&amp;Sneltoets</translation>
    </message>
    <message>
        <source>&amp;None</source>
        <translation>&amp;Geen</translation>
    </message>
    <message>
        <source>&amp;Reset</source>
        <translation>&amp;Herstellen</translation>
    </message>
    <message>
        <source>Reset &amp;All</source>
        <translation>All&amp;es herstellen</translation>
    </message>
    <message>
        <source>One key cannot serve both &quot;%1&quot; and &quot;%2&quot;. Change one of them.</source>
        <translation>Eén toets kan niet zowel &quot;%1&quot; als &quot;%2&quot; dienen. Wijzig een van beide.</translation>
    </message>
</context>
<context>
    <name>leadline::SimplifyPanel</name>
    <message>
        <source>Method</source>
        <translation>Methode</translation>
    </message>
    <message>
        <source>Refinement adds the worst point until the fit is good enough. Thinning starts from all points, and is slower.</source>
        <translation>Verfijnen voegt het slechtste punt toe tot het goed genoeg past. Uitdunnen begint met alle punten, en is trager.</translation>
    </message>
    <message>
        <source>Stop at</source>
        <translation>Stoppen bij</translation>
    </message>
    <message>
        <source>Points</source>
        <translation>Punten</translation>
    </message>
    <message>
        <source>Error</source>
        <translation>Fout</translation>
    </message>
    <message>
        <source>Seeding</source>
        <translation>Startpunten</translation>
    </message>
    <message>
        <source>Points for refinement to start from</source>
        <translation>Punten waarmee het verfijnen begint</translation>
    </message>
    <message>
        <source>Least coherence</source>
        <translation>Minste coherentie</translation>
    </message>
    <message>
        <source>Leave out soundings of less coherence. Each shoal that this removes becomes a finding.</source>
        <translation>Lodingen met minder coherentie weglaten. Elke ondiepte die zo verdwijnt, wordt een bevinding.</translation>
    </message>
    <message>
        <source>Safe</source>
        <translation>Veilig</translation>
    </message>
    <message>
        <source>Be nowhere deeper than a sounding. Otherwise the result is not for navigation.</source>
        <translation>Nergens dieper zijn dan een loding. Anders is het resultaat niet voor navigatie.</translation>
    </message>
    <message>
        <source>Weighted</source>
        <translation>Gewogen</translation>
    </message>
    <message>
        <source>Trust soundings by their coherence or uncertainty, if the survey has either</source>
        <translation>Lodingen vertrouwen naar hun coherentie of onzekerheid, als de opneming die heeft</translation>
    </message>
    <message>
        <source>Median filter</source>
        <translation>Mediaanfilter</translation>
    </message>
    <message>
        <source>Flatten needles. Each shoal that this removes becomes a finding.</source>
        <translation>Pieken afvlakken. Elke ondiepte die zo verdwijnt, wordt een bevinding.</translation>
    </message>
    <message>
        <source>Error, m</source>
        <translation>Fout, m</translation>
    </message>
    <message>
        <source>Longest edge, m</source>
        <translation>Langste zijde, m</translation>
    </message>
    <message>
        <source>Smallest angle, °</source>
        <translation>Kleinste hoek, °</translation>
    </message>
    <message>
        <source>Simplify</source>
        <translation>Reduceren</translation>
    </message>
    <message>
        <source>Error against the number of points</source>
        <translation>Fout tegen het aantal punten</translation>
    </message>
    <message>
        <source>Smallest angle against longest edge</source>
        <translation>Kleinste hoek tegen langste zijde</translation>
    </message>
    <message>
        <source>Plots</source>
        <translation>Grafieken</translation>
    </message>
    <message>
        <source>Errors</source>
        <translation>Fouten</translation>
    </message>
    <message>
        <source>Triangles</source>
        <translation>Driehoeken</translation>
    </message>
    <message>
        <source>TIN</source>
        <translation>TIN</translation>
    </message>
    <message>
        <source>Difference</source>
        <translation>Verschil</translation>
    </message>
    <message>
        <source>Refinement</source>
        <translation>Verfijnen</translation>
    </message>
    <message>
        <source>Thinning AT1</source>
        <translation>Uitdunnen AT1</translation>
    </message>
    <message>
        <source>Thinning AT3</source>
        <translation>Uitdunnen AT3</translation>
    </message>
    <message>
        <source>RMSE</source>
        <translation>RMSE</translation>
    </message>
    <message>
        <source>Weighted RMSE</source>
        <translation>Gewogen RMSE</translation>
    </message>
    <message>
        <source>Maximum error</source>
        <translation>Grootste fout</translation>
    </message>
    <message>
        <source>No seeds</source>
        <translation>Geen startpunten</translation>
    </message>
    <message>
        <source>Random seeds</source>
        <translation>Willekeurige start</translation>
    </message>
    <message>
        <source>Variation seeds</source>
        <translation>Start naar variatie</translation>
    </message>
    <message>
        <source> m</source>
        <translation> m</translation>
    </message>
    <message>
        <source>Coherence ≥ </source>
        <translation>Coherentie ≥ </translation>
    </message>
    <message>
        <source>Any coherence</source>
        <translation>Elke coherentie</translation>
    </message>
    <message>
        <source>%L1 points; RMSE %2 m, at most %3 m.</source>
        <translation>%L1 punten; RMSE %2 m, hoogstens %3 m.</translation>
    </message>
    <message>
        <source>As simplified, not for navigation: see Findings.</source>
        <translation>Zo gereduceerd niet voor navigatie: zie Bevindingen.</translation>
    </message>
    <message>
        <source>Maximum</source>
        <translation>Maximum</translation>
    </message>
</context>
<context>
    <name>leadline::SmoothingPanel</name>
    <message>
        <source>Passes</source>
        <translation>Rondes</translation>
    </message>
    <message>
        <source>Drag to preview, forwards or back. Smooth applies it; Esc leaves the chart as it was.</source>
        <translation>Sleep voor een voorbeeld, heen of terug. Effenen past het toe; Esc laat de kaart zoals ze was.</translation>
    </message>
    <message>
        <source> m</source>
        <translation> m</translation>
    </message>
    <message>
        <source>no limit</source>
        <translation>geen grens</translation>
    </message>
    <message>
        <source>Smoothing lifts no part of the seabed further than this above what was measured. It holds for the brush and lasso too.</source>
        <translation>Effenen hoogt geen deel van de zeebodem verder op dan dit boven de meting. Het geldt ook voor penseel en lasso.</translation>
    </message>
    <message>
        <source>Smooth</source>
        <translation>Effenen</translation>
    </message>
    <message>
        <source>Densify</source>
        <translation>Verdichten</translation>
    </message>
    <message>
        <source>Split the surface&apos;s larger triangles, for finer contours and finer edits</source>
        <translation>De grotere driehoeken van het oppervlak splitsen, voor fijnere dieptelijnen en bewerkingen</translation>
    </message>
    <message>
        <source>Lift at most</source>
        <translation>Hoogstens ophogen</translation>
    </message>
    <message>
        <source>RMS change, m</source>
        <translation>RMS-wijziging, m</translation>
    </message>
    <message>
        <source>Given away, %</source>
        <translation>Prijsgegeven, %</translation>
    </message>
    <message>
        <source>Change and water given away against passes</source>
        <translation>Wijziging en prijsgegeven water tegen het aantal rondes</translation>
    </message>
</context>
<context>
    <name>leadline::SoundingsPanel</name>
    <message>
        <source>Compare…</source>
        <translation>Vergelijken…</translation>
    </message>
    <message>
        <source>Show all methods side by side, with their validation counts</source>
        <translation>Alle methoden naast elkaar tonen, met hun validatiecijfers</translation>
    </message>
    <message>
        <source>Sounding method</source>
        <translation>Selectiemethode</translation>
    </message>
    <message>
        <source>Colour by role</source>
        <translation>Kleuren naar rol</translation>
    </message>
    <message>
        <source>Select soundings</source>
        <translation>Dieptecijfers selecteren</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Methode</translation>
    </message>
    <message>
        <source>21 to 31 m</source>
        <translation>21 tot 31 m</translation>
    </message>
    <message>
        <source>Rounding</source>
        <translation>Afronding</translation>
    </message>
    <message>
        <source>Cut to decimetres</source>
        <translation>Afkappen op decimeters</translation>
    </message>
    <message>
        <source>Cut to half metres</source>
        <translation>Afkappen op halve meters</translation>
    </message>
    <message>
        <source>Dredged areas</source>
        <translation>Gebaggerd</translation>
    </message>
    <message>
        <source>Load…</source>
        <translation>Laden…</translation>
    </message>
    <message>
        <source>Polygons in which the chart and ladder methods select no soundings</source>
        <translation>Polygonen waarin de methoden Kaart en Ladder geen dieptecijfers kiezen</translation>
    </message>
    <message>
        <source>Load Dredged Areas</source>
        <translation>Gebaggerde gebieden laden</translation>
    </message>
    <message>
        <source>Vector files (*.gpkg *.shp *.geojson *.json *.000)</source>
        <translation>Vectorbestanden (*.gpkg *.shp *.geojson *.json *.000)</translation>
    </message>
    <message>
        <source>Load dredged areas</source>
        <translation>Gebaggerde gebieden laden</translation>
    </message>
    <message>
        <source>Clear</source>
        <translation>Wissen</translation>
    </message>
    <message>
        <source>Clear dredged areas</source>
        <translation>Gebaggerde gebieden wissen</translation>
    </message>
</context>
<context>
    <name>leadline::StartPage</name>
    <message>
        <source>%1 and %2 more</source>
        <translation>%1 en nog %2</translation>
    </message>
    <message>
        <source>From survey to chart, with never more water than was measured.</source>
        <translation>Van opneming tot kaart, met nooit meer water dan gemeten is.</translation>
    </message>
    <message>
        <source>Open…</source>
        <translation>Openen…</translation>
    </message>
    <message>
        <source>A survey (XYZ, CSV, GeoTIFF, BAG, S-102) or a project. You can also drop files here.</source>
        <translation>Een opneming (XYZ, CSV, GeoTIFF, BAG, S-102) of een project. U kunt bestanden ook hierheen slepen.</translation>
    </message>
    <message>
        <source>Demo</source>
        <translation>Demo</translation>
    </message>
    <message>
        <source>A synthetic harbour approach to try things on.</source>
        <translation>Een synthetische havenaanloop om dingen op te proberen.</translation>
    </message>
    <message>
        <source>Recent</source>
        <translation>Recent</translation>
    </message>
    <message>
        <source>Recover</source>
        <translation>Terughalen</translation>
    </message>
    <message>
        <source>Discard</source>
        <translation>Weggooien</translation>
    </message>
    <message>
        <source>Unsaved work on %1, from %2</source>
        <translation>Niet-opgeslagen werk aan %1, van %2</translation>
    </message>
    <message>
        <source>Tutorial</source>
        <translation>Rondleiding</translation>
    </message>
    <message>
        <source>Your first chart, in ten minutes.</source>
        <translation>Uw eerste kaart, in tien minuten.</translation>
    </message>
    <message>
        <source>Update Demo</source>
        <translation>Demo van bijwerken</translation>
    </message>
    <message>
        <source>A synthetic chart, and a new survey to bring it up to date.</source>
        <translation>Een synthetische kaart, en een nieuwe opneming om die bij te werken.</translation>
    </message>
</context>
<context>
    <name>leadline::StatusBar</name>
    <message>
        <source>Progress</source>
        <translation>Voortgang</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Annuleren</translation>
    </message>
    <message>
        <source>View 1:%L1</source>
        <translation>Beeld 1:%L1</translation>
    </message>
    <message>
        <source>datum unknown</source>
        <translation>reductievlak onbekend</translation>
    </message>
    <message>
        <source>Unverified</source>
        <translation>Niet geverifieerd</translation>
    </message>
    <message>
        <source>Checking…</source>
        <translation>Controleren…</translation>
    </message>
    <message>
        <source>Not checked</source>
        <translation>Niet gecontroleerd</translation>
    </message>
    <message>
        <source>Unsafe soundings: %L1</source>
        <translation>Onveilige lodingen: %L1</translation>
    </message>
    <message>
        <source>Hard findings: %L1</source>
        <translation>Ernstige bevindingen: %L1</translation>
    </message>
    <message>
        <source>Safe (preview)</source>
        <translation>Veilig (voorbeeld)</translation>
    </message>
    <message>
        <source>Safe</source>
        <translation>Veilig</translation>
    </message>
    <message>
        <source>No survey to check against</source>
        <translation>Geen opneming om aan te toetsen</translation>
    </message>
    <message>
        <source>As safe as its source chart</source>
        <translation>Even veilig als haar bronkaart</translation>
    </message>
    <message>
        <source>Depth %L1 m, measured %L2 m</source>
        <translation>Diepte %L1 m, gemeten %L2 m</translation>
    </message>
    <message>
        <source>Now shown and checked: %1</source>
        <translation>Nu getoond en gecontroleerd: %1</translation>
    </message>
    <message>
        <source>None of the survey is on it</source>
        <translation>De opneming ligt er geheel buiten</translation>
    </message>
    <message>
        <source>Safe only where updated</source>
        <translation>Alleen veilig waar bijgewerkt</translation>
    </message>
</context>
<context>
    <name>leadline::SurveyGlance</name>
    <message>
        <source>Depth, m</source>
        <translation>Diepte, m</translation>
    </message>
    <message>
        <source>% of soundings</source>
        <translation>% van de lodingen</translation>
    </message>
    <message>
        <source>Histogram of depths</source>
        <translation>Histogram van de diepten</translation>
    </message>
    <message>
        <source>Thumbnail of the survey</source>
        <translation>Miniatuur van de opneming</translation>
    </message>
</context>
<context>
    <name>leadline::SwipeDivider</name>
    <message>
        <source>Divider between before and after</source>
        <translation>Scheidslijn tussen voor en na</translation>
    </message>
</context>
<context>
    <name>leadline::TileTour</name>
    <message>
        <source>Tile by tile</source>
        <translation>Tegel voor tegel</translation>
    </message>
    <message>
        <source>Tile %1 of %2 (seen: %3; findings here: %4)</source>
        <translation>Tegel %1 van %2 (gezien: %3; bevindingen hier: %4)</translation>
    </message>
</context>
<context>
    <name>leadline::Tool</name>
    <message>
        <source>Guard</source>
        <translation>Beveiliging</translation>
    </message>
    <message>
        <source>Stop the line at the soundings that hold it</source>
        <translation>De lijn stoppen bij de lodingen die haar tegenhouden</translation>
    </message>
    <message>
        <source>Drag a contour</source>
        <translation>Een dieptelijn verslepen</translation>
    </message>
    <message>
        <source>Drag a contour; the seabed follows. Esc gives up the drag.</source>
        <translation>Versleep een dieptelijn; de zeebodem volgt. Esc breekt af.</translation>
    </message>
    <message>
        <source>Reach</source>
        <translation>Bereik</translation>
    </message>
    <message>
        <source> mm</source>
        <translation> mm</translation>
    </message>
    <message>
        <source>Redraw a contour</source>
        <translation>Een dieptelijn hertekenen</translation>
    </message>
    <message>
        <source>Start on a contour, draw its new course, and end on it again.</source>
        <translation>Begin op een dieptelijn, teken de nieuwe loop en eindig er weer op.</translation>
    </message>
    <message>
        <source>Look and select</source>
        <translation>Kijken en selecteren</translation>
    </message>
    <message>
        <source>Profile</source>
        <translation>Profiel</translation>
    </message>
    <message>
        <source>Drag a line to plot the measured against the charted depth. Shift+drag adds a leg.</source>
        <translation>Sleep een lijn om gemeten en gekarteerde diepte te vergelijken. Shift+slepen voegt een traject toe.</translation>
    </message>
    <message>
        <source>Radius</source>
        <translation>Straal</translation>
    </message>
    <message>
        <source>Passes</source>
        <translation>Rondes</translation>
    </message>
    <message>
        <source>Restore brush</source>
        <translation>Herstelpenseel</translation>
    </message>
    <message>
        <source>Paint to return to the measured seabed.</source>
        <translation>Schilder om terug te keren naar de gemeten zeebodem.</translation>
    </message>
    <message>
        <source>Protect a zone</source>
        <translation>Een zone beschermen</translation>
    </message>
    <message>
        <source>Draw round a zone that later smoothing, reshaping and generalising must leave alone. Click a zone to remove it.</source>
        <translation>Omcirkel een zone die effenen, hervormen en generaliseren voortaan moeten ontzien. Klik op een zone om die te verwijderen.</translation>
    </message>
    <message>
        <source>Smoothing brush</source>
        <translation>Effenpenseel</translation>
    </message>
    <message>
        <source>Paint over the seabed to smooth it.</source>
        <translation>Schilder over de zeebodem om die te effenen.</translation>
    </message>
    <message>
        <source>Smoothing lasso</source>
        <translation>Effenlasso</translation>
    </message>
    <message>
        <source>Draw round the seabed to smooth.</source>
        <translation>Omcirkel de zeebodem die u wilt effenen.</translation>
    </message>
    <message>
        <source>Reshape</source>
        <translation>Hervormen</translation>
    </message>
    <message>
        <source>Click the peaks to join; drag a point to move it, Del to delete it. Shift+drag redraws the region. Enter applies.</source>
        <translation>Klik op de te verbinden toppen; sleep een punt om het te verplaatsen, Del wist het. Shift+slepen hertekent het gebied. Enter past toe.</translation>
    </message>
    <message>
        <source>Ridge</source>
        <translation>Rug</translation>
    </message>
    <message>
        <source>Apply</source>
        <translation>Toepassen</translation>
    </message>
    <message>
        <source>Reshape as previewed (Enter)</source>
        <translation>Hervormen zoals in het voorbeeld (Enter)</translation>
    </message>
    <message>
        <source>Suggest</source>
        <translation>Voorstellen</translation>
    </message>
    <message>
        <source>Find groups of peaks worth merging at this scale</source>
        <translation>Groepen toppen zoeken die op deze schaal beter samengaan</translation>
    </message>
    <message>
        <source>Skip</source>
        <translation>Overslaan</translation>
    </message>
    <message>
        <source>Go on to the next suggestion (Space)</source>
        <translation>Naar het volgende voorstel (Spatie)</translation>
    </message>
    <message>
        <source>No more suggestions.</source>
        <translation>Geen voorstellen meer.</translation>
    </message>
    <message>
        <source>No peaks are worth merging at this scale.</source>
        <translation>Op deze schaal hoeven geen toppen samen.</translation>
    </message>
    <message>
        <source>%1 of %2: least depth %3 m</source>
        <translation>%1 van %2: minste diepte %3 m</translation>
    </message>
    <message>
        <source>Edit soundings</source>
        <translation>Dieptecijfers bewerken</translation>
    </message>
    <message>
        <source>Click to pin a figure, or the least depth nearby. Drag a figure to swap it. Shift+click or Del removes one.</source>
        <translation>Klik om een cijfer vast te zetten, of de minste diepte in de buurt. Sleep een cijfer om het te wisselen. Shift+klik of Del verwijdert er een.</translation>
    </message>
    <message>
        <source>Dangers</source>
        <translation>Gevaren</translation>
    </message>
    <message>
        <source>Click a shoal to chart its least depth as a danger. Shift+click or Del disproves one, with a note.</source>
        <translation>Klik op een ondiepte om de minste diepte als gevaar te karteren. Shift+klik of Del weerlegt er een, met een notitie.</translation>
    </message>
    <message>
        <source>Kind of danger</source>
        <translation>Soort gevaar</translation>
    </message>
    <message>
        <source>A sounding of the existing chart</source>
        <translation>Een dieptecijfer van de bestaande kaart</translation>
    </message>
    <message>
        <source>A drying area of the existing chart</source>
        <translation>Een droogvallend gebied van de bestaande kaart</translation>
    </message>
    <message>
        <source>Drag to move the view; scroll to zoom. Click a feature to select it and see its attributes, Ctrl+click for more.</source>
        <translation>Sleep om het beeld te verschuiven, scrol om te zoomen. Klik op een object om het te kiezen en de attributen te zien, Ctrl+klik voor meer.</translation>
    </message>
    <message>
        <source>Measure</source>
        <translation>Meten</translation>
    </message>
    <message>
        <source>Drag from one place to another for the distance and bearing.</source>
        <translation>Sleep van de ene plaats naar de andere voor afstand en peiling.</translation>
    </message>
    <message>
        <source>%1 m, %2 NM, %3° true</source>
        <translation>%1 m, %2 M, %3° rechtwijzend</translation>
    </message>
    <message>
        <source>%1 m, %2 NM, %3° on the grid</source>
        <translation>%1 m, %2 M, %3° op het raster</translation>
    </message>
    <message>
        <source>Area of replacement</source>
        <translation>Vervangingsgebied</translation>
    </message>
    <message>
        <source>Draw a loop around the part of the chart that the survey is to replace. Shift adds to it, and Ctrl takes from it.</source>
        <translation>Trek een lus om het deel van de kaart dat de opneming moet vervangen. Shift voegt toe, Ctrl haalt weg.</translation>
    </message>
    <message>
        <source>Redraw the area of replacement</source>
        <translation>Vervangingsgebied opnieuw tekenen</translation>
    </message>
</context>
<context>
    <name>leadline::ToolBox</name>
    <message>
        <source>Tools</source>
        <translation>Gereedschap</translation>
    </message>
</context>
<context>
    <name>leadline::UpdatePanel</name>
    <message>
        <source>Changes</source>
        <translation>Wijzigingen</translation>
    </message>
    <message>
        <source>Update the chart with the survey</source>
        <translation>Kaart bijwerken met de opneming</translation>
    </message>
    <message>
        <source>Switch it off to check the existing chart against the survey</source>
        <translation>Zet dit uit om de bestaande kaart aan de opneming te toetsen</translation>
    </message>
    <message>
        <source>Update the chart</source>
        <translation>Kaart bijwerken</translation>
    </message>
    <message>
        <source>Stop updating</source>
        <translation>Stoppen met bijwerken</translation>
    </message>
    <message>
        <source>Disprove…</source>
        <translation>Weerleggen…</translation>
    </message>
    <message>
        <source>Whole Survey</source>
        <translation>Hele opneming</translation>
    </message>
    <message>
        <source>Replace all that was surveyed</source>
        <translation>Alles vervangen wat is opgenomen</translation>
    </message>
    <message>
        <source>Give up the area of replacement that was drawn</source>
        <translation>Het getekende vervangingsgebied opgeven</translation>
    </message>
    <message>
        <source>Swipe</source>
        <translation>Schuif</translation>
    </message>
    <message>
        <source>Show the existing chart left of a divider</source>
        <translation>De bestaande kaart links van een scheidslijn tonen</translation>
    </message>
    <message>
        <source>Difference map</source>
        <translation>Verschilkaart</translation>
    </message>
    <message>
        <source>Red where the survey is shoaler than the existing chart suggests, blue where it is deeper</source>
        <translation>Rood waar de opneming ondieper is dan de bestaande kaart doet vermoeden, blauw waar ze dieper is</translation>
    </message>
    <message>
        <source>%1, such as 2024-05-31</source>
        <translation>%1, bijvoorbeeld 2024-05-31</translation>
    </message>
    <message>
        <source>Start of the survey</source>
        <translation>Begin van de opneming</translation>
    </message>
    <message>
        <source>from</source>
        <translation>van</translation>
    </message>
    <message>
        <source>End of the survey</source>
        <translation>Einde van de opneming</translation>
    </message>
    <message>
        <source>to</source>
        <translation>tot</translation>
    </message>
    <message>
        <source>Surveyed</source>
        <translation>Opgenomen</translation>
    </message>
    <message>
        <source>Issued</source>
        <translation>Uitgegeven</translation>
    </message>
    <message>
        <source>Date of issue</source>
        <translation>Datum van uitgifte</translation>
    </message>
    <message>
        <source>today</source>
        <translation>vandaag</translation>
    </message>
    <message>
        <source>Export the New Edition</source>
        <translation>Nieuwe editie exporteren</translation>
    </message>
    <message>
        <source>Chart as an S-57 cell (*.000)</source>
        <translation>Kaart als S-57-cel (*.000)</translation>
    </message>
    <message>
        <source>Chart as GeoPackage (*.gpkg)</source>
        <translation>Kaart als GeoPackage (*.gpkg)</translation>
    </message>
    <message>
        <source>Export an Update File</source>
        <translation>Updatebestand exporteren</translation>
    </message>
    <message>
        <source>S-57 update (*.%1)</source>
        <translation>S-57-update (*.%1)</translation>
    </message>
    <message>
        <source>Export the Changes</source>
        <translation>Wijzigingen exporteren</translation>
    </message>
    <message>
        <source>Changes as CSV (*.csv)</source>
        <translation>Wijzigingen als CSV (*.csv)</translation>
    </message>
    <message>
        <source>Changes as JSON (*.json)</source>
        <translation>Wijzigingen als JSON (*.json)</translation>
    </message>
    <message>
        <source>Edition…</source>
        <translation>Editie…</translation>
    </message>
    <message>
        <source>Update File…</source>
        <translation>Updatebestand…</translation>
    </message>
    <message>
        <source>Tick candidate dangers in the list to issue those alone, as an update of the old edition</source>
        <translation>Vink mogelijke gevaren in de lijst aan om alleen die uit te geven, als update van de oude editie</translation>
    </message>
    <message>
        <source>List…</source>
        <translation>Lijst…</translation>
    </message>
    <message>
        <source>An update needs an existing chart and a survey.</source>
        <translation>Bijwerken vraagt een bestaande kaart en een opneming.</translation>
    </message>
    <message>
        <source>Wrote %1</source>
        <translation>%1 geschreven</translation>
    </message>
    <message>
        <source>The new edition is being made…</source>
        <translation>De nieuwe editie wordt gemaakt…</translation>
    </message>
    <message>
        <source>Only the ticked dangers are charted (%1). All else is as in the old edition.</source>
        <translation>Alleen de aangevinkte gevaren zijn gekarteerd (%1). Al het andere is als in de oude editie.</translation>
    </message>
    <message>
        <source>%1, edition %2: %3 km² replaced.</source>
        <translation>%1, editie %2: %3 km² vervangen.</translation>
    </message>
    <message>
        <source>%1 (%L2; the first %3 are listed)</source>
        <translation>%1 (%L2; de eerste %3 staan in de lijst)</translation>
    </message>
    <message>
        <source>%1 (%L2)</source>
        <translation>%1 (%L2)</translation>
    </message>
    <message>
        <source>Choose dangers for an update file</source>
        <translation>Gevaren kiezen voor een updatebestand</translation>
    </message>
</context>
<context>
    <name>leadline::ViewState</name>
    <message>
        <source>As measured</source>
        <translation>Zoals gemeten</translation>
    </message>
    <message>
        <source>Before</source>
        <translation>Eerder</translation>
    </message>
    <message>
        <source>Now</source>
        <translation>Nu</translation>
    </message>
    <message>
        <source>Leadline&apos;s surface</source>
        <translation>Oppervlak van Leadline</translation>
    </message>
</context>
</TS>
