<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="fr_FR" sourcelanguage="en_GB">
<context>
    <name>Text</name>
    <message>
        <source>Selecting soundings</source>
        <translation>Choix des sondes</translation>
    </message>
    <message>
        <source>Writing</source>
        <translation>Écriture</translation>
    </message>
    <message>
        <source>unknown</source>
        <translation>inconnu</translation>
    </message>
    <message>
        <source>Turns hydrographic surveys into the bathymetry of nautical charts.</source>
        <translation>Tire des levés hydrographiques la bathymétrie des cartes marines.</translation>
    </message>
    <message>
        <source>The files of one survey, or a project.</source>
        <translation>Les fichiers d’un levé, ou un projet.</translation>
    </message>
    <message>
        <source>Open the synthetic demo survey.</source>
        <translation>Ouvrir le levé synthétique de démonstration.</translation>
    </message>
    <message>
        <source>The chart&apos;s scale: 20000 for 1:20 000.</source>
        <translation>L’échelle de la carte&#xa0;: 20000 pour 1:20 000.</translation>
    </message>
    <message>
        <source>Give either files or --demo, and for --scale a number such as 20000.</source>
        <translation>Donnez soit des fichiers, soit --demo, et pour --scale un nombre tel que 20000.</translation>
    </message>
    <message>
        <source>There is no display to open the window on. leadline-cli needs none.</source>
        <translation>Aucun écran où ouvrir la fenêtre. leadline-cli n’en a pas besoin.</translation>
    </message>
    <message>
        <source>Unsafe soundings</source>
        <translation>Sondes hors sécurité</translation>
    </message>
    <message>
        <source>Touching lines</source>
        <translation>Lignes qui se touchent</translation>
    </message>
    <message>
        <source>Broken depth areas</source>
        <translation>Zones de profondeur invalides</translation>
    </message>
    <message>
        <source>Overlapping figures</source>
        <translation>Chiffres superposés</translation>
    </message>
    <message>
        <source>Hidden shoals</source>
        <translation>Hauts-fonds masqués</translation>
    </message>
    <message>
        <source>Shoals without a sounding</source>
        <translation>Hauts-fonds sans sonde</translation>
    </message>
    <message>
        <source>Seabed deeper than measured</source>
        <translation>Fond plus profond que mesuré</translation>
    </message>
    <message>
        <source>Soundings off the chart</source>
        <translation>Sondes hors de la carte</translation>
    </message>
    <message>
        <source>Unresolved conflicts</source>
        <translation>Conflits non résolus</translation>
    </message>
    <message>
        <source>Small rings</source>
        <translation>Petites isobathes fermées</translation>
    </message>
    <message>
        <source>Crowded lines</source>
        <translation>Lignes trop serrées</translation>
    </message>
    <message>
        <source>Closed channels</source>
        <translation>Chenaux fermés</translation>
    </message>
    <message>
        <source>Soundings at odds with their area</source>
        <translation>Sondes en désaccord avec leur zone</translation>
    </message>
    <message>
        <source>Shoals removed by a filter</source>
        <translation>Hauts-fonds supprimés par un filtre</translation>
    </message>
    <message>
        <source>S-58 checks</source>
        <translation>Contrôles S-58</translation>
    </message>
    <message>
        <source>Vertical datums</source>
        <translation>Références verticales</translation>
    </message>
    <message>
        <source>Stray soundings</source>
        <translation>Sondes isolées</translation>
    </message>
    <message>
        <source>The %1 m ring is too small to hold a figure</source>
        <translation>L’isobathe fermée de %1 m est trop petite pour contenir un chiffre</translation>
    </message>
    <message>
        <source>The %1 m contour is too close to another line for %2 mm</source>
        <translation>L’isobathe de %1 m est trop près d’une autre ligne sur %2 mm</translation>
    </message>
    <message>
        <source>%1 m measured where the chart promises %2 m (soundings: %3)</source>
        <translation>%1 m mesurés là où la carte promet %2 m (sondes&#xa0;: %3)</translation>
    </message>
    <message>
        <source>In no depth area (soundings: %1)</source>
        <translation>Dans aucune zone de profondeur (sondes&#xa0;: %1)</translation>
    </message>
    <message>
        <source>Stray sounding at %1, %2, charted apart from the survey</source>
        <translation>Sonde isolée en %1, %2, portée à l’écart du levé</translation>
    </message>
    <message>
        <source>The figures %1 and %2 overlap</source>
        <translation>Les chiffres %1 et %2 se superposent</translation>
    </message>
    <message>
        <source>A shoal of %1 m or less has no sounding</source>
        <translation>Un haut-fond de %1 m ou moins n’a pas de sonde</translation>
    </message>
    <message>
        <source>Two lines touch or cross</source>
        <translation>Deux lignes se touchent ou se croisent</translation>
    </message>
    <message>
        <source>A depth area disagrees with its contours</source>
        <translation>Une zone de profondeur ne concorde pas avec ses isobathes</translation>
    </message>
    <message>
        <source>The depth areas miss the surveyed area by %1 m²</source>
        <translation>Les zones de profondeur diffèrent de la zone levée de %1 m²</translation>
    </message>
    <message>
        <source>Select two or more eminences to aggregate.</source>
        <translation>Sélectionnez au moins deux éminences à agréger.</translation>
    </message>
    <message>
        <source>Only eminences bounded by the same level can be aggregated.</source>
        <translation>Seules des éminences limitées par le même niveau peuvent être agrégées.</translation>
    </message>
    <message>
        <source>There is no shoaler level to change to.</source>
        <translation>Il n’y a pas de niveau moins profond.</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Supprimer</translation>
    </message>
    <message>
        <source>Deform</source>
        <translation>Déformer</translation>
    </message>
    <message>
        <source>Aggregate</source>
        <translation>Agréger</translation>
    </message>
    <message>
        <source>Caricature</source>
        <translation>Caricaturer</translation>
    </message>
    <message>
        <source>Smooth</source>
        <translation>Lisser</translation>
    </message>
    <message>
        <source>Enlarge</source>
        <translation>Agrandir</translation>
    </message>
    <message>
        <source>Change depth</source>
        <translation>Changer la profondeur</translation>
    </message>
    <message>
        <source>Select a feature first.</source>
        <translation>Sélectionnez d’abord une forme.</translation>
    </message>
    <message>
        <source>A whole patch of the survey has no contour to work on. Select a feature inside it.</source>
        <translation>Un secteur entier du levé n’a pas d’isobathe à modifier. Sélectionnez une forme à l’intérieur.</translation>
    </message>
    <message>
        <source>Only a depression can be deleted: deleting anything else would hide a shoal.</source>
        <translation>Seule une dépression peut être supprimée&#xa0;: supprimer autre chose masquerait un haut-fond.</translation>
    </message>
    <message>
        <source>This applies to eminences only: on anything else it would show more water than was measured.</source>
        <translation>Ceci ne s’applique qu’aux éminences&#xa0;: ailleurs, la carte montrerait plus d’eau que mesuré.</translation>
    </message>
    <message>
        <source>The eminence holds no sounding.</source>
        <translation>L’éminence ne contient aucune sonde.</translation>
    </message>
    <message>
        <source>Generalising</source>
        <translation>Généralisation</translation>
    </message>
    <message>
        <source>Left as it was</source>
        <translation>Laissé tel quel</translation>
    </message>
    <message>
        <source>Deleted</source>
        <translation>Supprimé</translation>
    </message>
    <message>
        <source>Deformed</source>
        <translation>Déformé</translation>
    </message>
    <message>
        <source>Aggregated</source>
        <translation>Agrégé</translation>
    </message>
    <message>
        <source>Caricatured</source>
        <translation>Caricaturé</translation>
    </message>
    <message>
        <source>Stretch left out</source>
        <translation>Tronçon omis</translation>
    </message>
    <message>
        <source>No room between the contours of a steep slope</source>
        <translation>Pas de place entre les isobathes d’une pente raide</translation>
    </message>
    <message>
        <source>Too small to hold a figure</source>
        <translation>Trop petit pour contenir un chiffre</translation>
    </message>
    <message>
        <source>Too close to its neighbour</source>
        <translation>Trop près de son voisin</translation>
    </message>
    <message>
        <source>Too close to a shoaler contour</source>
        <translation>Trop près d’une isobathe moins profonde</translation>
    </message>
    <message>
        <source>The disk is full.</source>
        <translation>Le disque est plein.</translation>
    </message>
    <message>
        <source>%1 is not a GeoPackage, Shapefile or GeoJSON name.</source>
        <translation>%1 n’est pas un nom de GeoPackage, de Shapefile ou de GeoJSON.</translation>
    </message>
    <message>
        <source>Positions cannot be converted from %1 to %2.</source>
        <translation>Les positions ne peuvent pas être converties de %1 en %2.</translation>
    </message>
    <message>
        <source>The position %1, %2 does not fit the CRS.</source>
        <translation>La position %1, %2 ne convient pas au SCR.</translation>
    </message>
    <message>
        <source>There is no such file: %1</source>
        <translation>Ce fichier n’existe pas&#xa0;: %1</translation>
    </message>
    <message>
        <source>%1 cannot be placed: only one of it and the survey has a CRS.</source>
        <translation>Impossible de placer %1&#xa0;: de ce fichier et du levé, un seul a un SCR.</translation>
    </message>
    <message>
        <source>%1 holds no %2 areas.</source>
        <translation>%1 ne contient aucune zone %2.</translation>
    </message>
    <message>
        <source>%1 holds no polygons.</source>
        <translation>%1 ne contient aucun polygone.</translation>
    </message>
    <message>
        <source>The grid is truncated or damaged: %1</source>
        <translation>La grille est tronquée ou endommagée&#xa0;: %1</translation>
    </message>
    <message>
        <source>The grid has no georeferencing.</source>
        <translation>La grille n’est pas géoréférencée.</translation>
    </message>
    <message>
        <source>The grid claims %1 by %2 cells; the limit is a million columns and four billion cells.</source>
        <translation>La grille annonce %1 sur %2 cellules&#xa0;; la limite est d’un million de colonnes et de quatre milliards de cellules.</translation>
    </message>
    <message>
        <source>Cells taken as empty because their value is no possible depth: %1.</source>
        <translation>Cellules tenues pour vides car leur valeur n’est pas une profondeur possible&#xa0;: %1.</translation>
    </message>
    <message>
        <source>The grid has no usable cell: all are empty.</source>
        <translation>La grille n’a aucune cellule utilisable&#xa0;: toutes sont vides.</translation>
    </message>
    <message>
        <source>The S-102 file lacks %1.</source>
        <translation>Il manque %1 au fichier S-102.</translation>
    </message>
    <message>
        <source>It has no depth grid of S-102 edition 2.1 to 3.0. Edition 2.0, which is positive up, is not read.</source>
        <translation>Il n’a pas de grille de profondeurs S-102 des éditions 2.1 à 3.0. L’édition 2.0, positive vers le haut, n’est pas lue.</translation>
    </message>
    <message>
        <source>It mixes vertical datums (%1). They are not reconciled.</source>
        <translation>Il mêle des références verticales (%1). Elles ne sont pas harmonisées.</translation>
    </message>
    <message>
        <source>Cannot write %1: the folder %2 does not exist.</source>
        <translation>Impossible d’écrire %1&#xa0;: le dossier %2 n’existe pas.</translation>
    </message>
    <message>
        <source>Cannot write %1: you have no permission to write to its folder.</source>
        <translation>Impossible d’écrire %1&#xa0;: vous n’avez pas le droit d’écrire dans son dossier.</translation>
    </message>
    <message>
        <source>%1 exists already. Add --overwrite to replace it.</source>
        <translation>%1 existe déjà. Ajoutez --overwrite pour le remplacer.</translation>
    </message>
    <message>
        <source>Cannot write %1: it is a folder that holds other things.</source>
        <translation>Impossible d’écrire %1&#xa0;: c’est un dossier qui contient autre chose.</translation>
    </message>
    <message>
        <source>Cannot write %1: it is a source of the survey.</source>
        <translation>Impossible d’écrire %1&#xa0;: c’est une source du levé.</translation>
    </message>
    <message>
        <source>Cannot write %1: %2</source>
        <translation>Impossible d’écrire %1&#xa0;: %2</translation>
    </message>
    <message>
        <source>%1 is not an XYZ, GeoTIFF or PLY name.</source>
        <translation>%1 n’est pas un nom de fichier XYZ, GeoTIFF ou PLY.</translation>
    </message>
    <message>
        <source>It is not an ordinary file.</source>
        <translation>Ce n’est pas un fichier ordinaire.</translation>
    </message>
    <message>
        <source>You have no permission to read it.</source>
        <translation>Vous n’avez pas le droit de le lire.</translation>
    </message>
    <message>
        <source>The file is empty.</source>
        <translation>Le fichier est vide.</translation>
    </message>
    <message>
        <source>Its own CRS, %1, is overridden by %2.</source>
        <translation>Son propre SCR, %1, est remplacé par %2.</translation>
    </message>
    <message>
        <source>Longitude and latitude are taken as WGS 84.</source>
        <translation>Longitude et latitude sont supposées en WGS 84.</translation>
    </message>
    <message>
        <source>It has no CRS, and its coordinates could be degrees or metres.</source>
        <translation>Il n’a pas de SCR, et ses coordonnées peuvent être des degrés ou des mètres.</translation>
    </message>
    <message>
        <source>There is no CRS; coordinates are taken as local metres.</source>
        <translation>Pas de SCR&#xa0;; les coordonnées sont supposées en mètres locaux.</translation>
    </message>
    <message>
        <source>Its latitudes pass 90 degrees. Longitude must be x and latitude y.</source>
        <translation>Ses latitudes dépassent 90 degrés. La longitude doit être x et la latitude y.</translation>
    </message>
    <message>
        <source>Its own depth unit is overridden.</source>
        <translation>Sa propre unité de profondeur est remplacée.</translation>
    </message>
    <message>
        <source>Its coordinates are in feet, and it does not say what unit its depths are in.</source>
        <translation>Ses coordonnées sont en pieds, et il n’indique pas l’unité de ses profondeurs.</translation>
    </message>
    <message>
        <source>No unit is given; depths are taken as metres.</source>
        <translation>Aucune unité n’est indiquée&#xa0;; les profondeurs sont supposées en mètres.</translation>
    </message>
    <message>
        <source>from %1 to %2</source>
        <translation>de %1 à %2</translation>
    </message>
    <message>
        <source>No value is positive, so they are taken as elevations of the seabed, positive up.</source>
        <translation>Aucune valeur n’est positive&#xa0;: elles sont prises pour des altitudes du fond, positives vers le haut.</translation>
    </message>
    <message>
        <source>No value is negative, so they are taken as depths, positive down.</source>
        <translation>Aucune valeur n’est négative&#xa0;: elles sont prises pour des profondeurs, positives vers le bas.</translation>
    </message>
    <message>
        <source>All files</source>
        <translation>Tous les fichiers</translation>
    </message>
    <message>
        <source>The demo survey is synthetic: not for navigation.</source>
        <translation>Le levé de démonstration est synthétique&#xa0;: ne pas utiliser pour la navigation.</translation>
    </message>
    <message>
        <source>Reading the survey</source>
        <translation>Lecture du levé</translation>
    </message>
    <message>
        <source>Files with a CRS and files without one cannot form one survey.</source>
        <translation>Des fichiers avec SCR et des fichiers sans SCR ne peuvent pas former un même levé.</translation>
    </message>
    <message>
        <source>Positions are projected from %1 to %2.</source>
        <translation>Les positions sont projetées de %1 en %2.</translation>
    </message>
    <message>
        <source>The files have different vertical datums (%1). They are not reconciled.</source>
        <translation>Les fichiers ont des références verticales différentes (%1). Elles ne sont pas harmonisées.</translation>
    </message>
    <message>
        <source>Indexing the soundings</source>
        <translation>Indexation des sondes</translation>
    </message>
    <message>
        <source>Gaps of up to %1 m between soundings are bridged.</source>
        <translation>Les lacunes jusqu’à %1 m entre sondes sont comblées.</translation>
    </message>
    <message>
        <source>The gzip file is truncated or damaged.</source>
        <translation>Le fichier gzip est tronqué ou endommagé.</translation>
    </message>
    <message>
        <source>The header has %1 names but the rows have %2 values. Put names that hold spaces in quotes.</source>
        <translation>L’en-tête a %1 noms mais les lignes ont %2 valeurs. Mettez entre guillemets les noms contenant des espaces.</translation>
    </message>
    <message>
        <source>Three columns must be chosen: x, y and z.</source>
        <translation>Il faut choisir trois colonnes&#xa0;: x, y et z.</translation>
    </message>
    <message>
        <source>There is no column &quot;%1&quot;. The file has %2 columns. %3</source>
        <translation>Il n’y a pas de colonne «&#xa0;%1&#xa0;». Le fichier a %2 colonnes. %3</translation>
    </message>
    <message>
        <source>The x, y and z columns must be three different columns.</source>
        <translation>Les colonnes x, y et z doivent être trois colonnes différentes.</translation>
    </message>
    <message>
        <source>It has %1 columns of numbers and no header to say which are x, y and z.</source>
        <translation>Il a %1 colonnes de nombres et aucun en-tête pour désigner x, y et z.</translation>
    </message>
    <message>
        <source>The header does not tell which columns of numbers are x, y and z: %1.</source>
        <translation>L’en-tête n’indique pas quelles colonnes de nombres sont x, y et z&#xa0;: %1.</translation>
    </message>
    <message>
        <source>It has no usable row: no line holds three numbers for x, y and z.</source>
        <translation>Il n’a aucune ligne utilisable&#xa0;: aucune ne contient trois nombres pour x, y et z.</translation>
    </message>
    <message>
        <source>The columns chosen as x and y are named the other way round.</source>
        <translation>Les colonnes choisies pour x et y sont nommées dans l’ordre inverse.</translation>
    </message>
    <message>
        <source>Commas in numbers are taken as decimal marks.</source>
        <translation>Les virgules des nombres sont prises pour des séparateurs décimaux.</translation>
    </message>
    <message>
        <source>There is no header; the columns of numbers are taken as x, y and z.</source>
        <translation>Pas d’en-tête&#xa0;; les colonnes de nombres sont prises pour x, y et z.</translation>
    </message>
    <message>
        <source>It has no usable row: no line has a position and a depth in the x, y and z columns.</source>
        <translation>Il n’a aucune ligne utilisable&#xa0;: aucune n’a de position et de profondeur dans les colonnes x, y et z.</translation>
    </message>
    <message>
        <source>Rows left out for want of a usable position or depth: %1 (lines %2).</source>
        <translation>Lignes écartées faute de position ou de profondeur utilisable&#xa0;: %1 (lignes %2).</translation>
    </message>
    <message>
        <source>%1 is not a contour level: give metres to the centimetre at most, up to 12000.</source>
        <translation>%1 n’est pas un niveau d’isobathe&#xa0;: donnez des mètres, au centimètre au plus, jusqu’à 12000.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a contour level: give depths in metres, such as 2,5,10.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas un niveau d’isobathe&#xa0;: donnez des profondeurs en mètres, par exemple 2,5,10.</translation>
    </message>
    <message>
        <source>Eminence</source>
        <translation>Éminence</translation>
    </message>
    <message>
        <source>Depression</source>
        <translation>Dépression</translation>
    </message>
    <message>
        <source>Undefined</source>
        <translation>Indéfini</translation>
    </message>
    <message>
        <source>Tracing contours</source>
        <translation>Tracé des isobathes</translation>
    </message>
    <message>
        <source>UNVERIFIED: not checked against its survey, which is missing or has changed.</source>
        <translation>NON VÉRIFIÉE&#xa0;: non contrôlée par rapport à son levé, qui manque ou a changé.</translation>
    </message>
    <message>
        <source>UNSAFE: hard findings: %1; soundings shoaler than charted: %2.</source>
        <translation>NON SÛRE&#xa0;: anomalies bloquantes&#xa0;: %1&#xa0;; sondes moins profondes que la carte&#xa0;: %2.</translation>
    </message>
    <message>
        <source>UNSAFE: the surface is deeper than measured in places.</source>
        <translation>NON SÛRE&#xa0;: la surface est par endroits plus profonde que mesuré.</translation>
    </message>
    <message>
        <source>The survey is missing or has changed. Relink it first.</source>
        <translation>Le levé manque ou a changé. Reliez-le d’abord.</translation>
    </message>
    <message>
        <source>Saving the project</source>
        <translation>Enregistrement du projet</translation>
    </message>
    <message>
        <source>Opening the project</source>
        <translation>Ouverture du projet</translation>
    </message>
    <message>
        <source>%1 is damaged or not a Leadline project (%2).</source>
        <translation>%1 est endommagé ou n’est pas un projet Leadline (%2).</translation>
    </message>
    <message>
        <source>%1 was saved by a newer version of Leadline, in format %2. This one reads format %3.</source>
        <translation>%1 a été enregistré par une version plus récente de Leadline, au format %2. Celle-ci lit le format %3.</translation>
    </message>
    <message>
        <source>%1 is damaged or not a Leadline project.</source>
        <translation>%1 est endommagé ou n’est pas un projet Leadline.</translation>
    </message>
    <message>
        <source>An edit left the seabed up to %1 m deeper than measured</source>
        <translation>Une modification a laissé le fond jusqu’à %1 m plus profond que mesuré</translation>
    </message>
    <message>
        <source>Checking the chart</source>
        <translation>Contrôle de la carte</translation>
    </message>
    <message>
        <source>Generalising closed a channel deeper than %1 m</source>
        <translation>La généralisation a fermé un chenal de plus de %1 m de profondeur</translation>
    </message>
    <message>
        <source>%1 at %2 m, on protected or hand-edited ground: %3</source>
        <translation>%1 à %2 m, sur un fond protégé ou modifié à la main&#xa0;: %3</translation>
    </message>
    <message>
        <source>The project&apos;s steps are in %1 coordinates and the survey is in %2 ones, so they cannot be placed on it.</source>
        <translation>Les étapes du projet sont en coordonnées %1 et le levé en coordonnées %2&#xa0;: elles ne peuvent pas y être placées.</translation>
    </message>
    <message>
        <source>The source %1 is missing.</source>
        <translation>La source %1 est introuvable.</translation>
    </message>
    <message>
        <source>The source %1 has changed since the project was saved.</source>
        <translation>La source %1 a changé depuis l’enregistrement du projet.</translation>
    </message>
    <message>
        <source>Smooth a region ×%1</source>
        <translation>Lisser une région ×%1</translation>
    </message>
    <message>
        <source>Smooth ×%1</source>
        <translation>Lisser ×%1</translation>
    </message>
    <message>
        <source>Densify</source>
        <translation>Densifier</translation>
    </message>
    <message>
        <source>Restore the measured seabed</source>
        <translation>Rétablir le fond mesuré</translation>
    </message>
    <message>
        <source>Reshape</source>
        <translation>Remodeler</translation>
    </message>
    <message>
        <source>Move the %1 m contour</source>
        <translation>Déplacer l’isobathe de %1 m</translation>
    </message>
    <message>
        <source>Move the %1 m contour, guard off</source>
        <translation>Déplacer l’isobathe de %1 m, sans garde</translation>
    </message>
    <message>
        <source>Protect a zone</source>
        <translation>Protéger une zone</translation>
    </message>
    <message>
        <source>Remove a protected zone</source>
        <translation>Retirer une zone protégée</translation>
    </message>
    <message>
        <source>Feature: %1</source>
        <translation>Forme&#xa0;: %1</translation>
    </message>
    <message>
        <source>Swap a sounding</source>
        <translation>Échanger une sonde</translation>
    </message>
    <message>
        <source>Pin a sounding</source>
        <translation>Épingler une sonde</translation>
    </message>
    <message>
        <source>Remove a sounding</source>
        <translation>Retirer une sonde</translation>
    </message>
    <message>
        <source>Restore safety</source>
        <translation>Rétablir la sécurité</translation>
    </message>
    <message>
        <source>Simplify</source>
        <translation>Simplifier</translation>
    </message>
    <message>
        <source>Accept a finding</source>
        <translation>Accepter une anomalie</translation>
    </message>
    <message>
        <source>Withdraw an acceptance</source>
        <translation>Retirer une acceptation</translation>
    </message>
    <message>
        <source>Chart</source>
        <translation>Carte</translation>
    </message>
    <message>
        <source>Label</source>
        <translation>Étiquette</translation>
    </message>
    <message>
        <source>Safe</source>
        <translation>Sûre</translation>
    </message>
    <message>
        <source>Ladder</source>
        <translation>Échelons</translation>
    </message>
    <message>
        <source>Radius</source>
        <translation>Rayon</translation>
    </message>
    <message>
        <source>Variable radius</source>
        <translation>Rayon variable</translation>
    </message>
    <message>
        <source>Grid</source>
        <translation>Grille</translation>
    </message>
    <message>
        <source>Selected</source>
        <translation>Choisie</translation>
    </message>
    <message>
        <source>Least depth</source>
        <translation>Profondeur minimale</translation>
    </message>
    <message>
        <source>Controlling depth</source>
        <translation>Profondeur limitante</translation>
    </message>
    <message>
        <source>Deep</source>
        <translation>Creux</translation>
    </message>
    <message>
        <source>Fill</source>
        <translation>Remplissage</translation>
    </message>
    <message>
        <source>Supporting</source>
        <translation>Appui</translation>
    </message>
    <message>
        <source>Prime shoal</source>
        <translation>Haut-fond principal</translation>
    </message>
    <message>
        <source>Prime deep</source>
        <translation>Creux principal</translation>
    </message>
    <message>
        <source>Background</source>
        <translation>Arrière-plan</translation>
    </message>
    <message>
        <source>Morphology</source>
        <translation>Morphologie</translation>
    </message>
    <message>
        <source>Pinned</source>
        <translation>Épinglée</translation>
    </message>
    <message>
        <source>Building the surface</source>
        <translation>Construction de la surface</translation>
    </message>
    <message>
        <source>The scale must be a denominator from 1 to 1000000000, such as 20000 for 1:20 000.</source>
        <translation>L’échelle doit être un dénominateur de 1 à 1000000000, tel que 20000 pour 1:20 000.</translation>
    </message>
    <message>
        <source>At scale 1:%1 the sheet would be too large: %2 by %3 m of paper, where the limit is %4 m a side. Choose 1:%5 or smaller, or remove stray soundings from the survey.</source>
        <translation>À l’échelle 1:%1, la feuille serait trop grande&#xa0;: %2 sur %3 m de papier, pour une limite de %4 m de côté. Choisissez 1:%5 ou plus petit, ou retirez du levé les sondes isolées.</translation>
    </message>
    <message>
        <source>Densifying %1 vertices %2 times would pass the limit of %3 vertices.</source>
        <translation>Densifier %1 sommets %2 fois dépasserait la limite de %3 sommets.</translation>
    </message>
    <message>
        <source>Densifying</source>
        <translation>Densification</translation>
    </message>
    <message>
        <source>Making the surface safe</source>
        <translation>Mise en sécurité de la surface</translation>
    </message>
    <message>
        <source>Smoothing</source>
        <translation>Lissage</translation>
    </message>
    <message>
        <source>A survey this large needs temporary space in %1: %2. Set TMPDIR to a folder with more room.</source>
        <translation>Un levé aussi grand demande de l’espace temporaire dans %1&#xa0;: %2. Réglez TMPDIR sur un dossier plus vaste.</translation>
    </message>
    <message>
        <source>A chart needs at least three soundings at different positions; the survey has %1.</source>
        <translation>Une carte demande au moins trois sondes à des positions différentes&#xa0;; le levé en a %1.</translation>
    </message>
    <message>
        <source>All soundings lie on one straight line (they are collinear), so they span no area.</source>
        <translation>Toutes les sondes sont sur une même droite (elles sont alignées) et ne couvrent aucune surface.</translation>
    </message>
    <message>
        <source>Finding the surveyed area</source>
        <translation>Recherche de la zone levée</translation>
    </message>
    <message>
        <source>A maximum gap of %1 m joins nothing: the soundings are %2 m apart.</source>
        <translation>Une lacune maximale de %1 m ne relie rien&#xa0;: les sondes sont espacées de %2 m.</translation>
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
        <translation>Le français, l’espagnol et le néerlandais sont des traductions automatiques, qu’aucun locuteur natif n’a relues. Quand la sécurité dépend des mots, fiez-vous à l’anglais.</translation>
    </message>
    <message>
        <source>&amp;Manual</source>
        <translation>&amp;Manuel</translation>
    </message>
    <message>
        <source>&amp;Preferences…</source>
        <translation>&amp;Préférences…</translation>
    </message>
    <message>
        <source>The views and tools</source>
        <translation>Les vues et les outils</translation>
    </message>
    <message>
        <source>%1 menu</source>
        <translation>Menu %1</translation>
    </message>
    <message>
        <source>The LAS file is truncated or damaged.</source>
        <translation>Le fichier LAS est tronqué ou endommagé.</translation>
    </message>
    <message>
        <source>LAZ is compressed, and no reader for it is packaged. Convert it to LAS with &quot;laszip -i survey.laz -o survey.las&quot; or &quot;pdal translate survey.laz survey.las&quot;.</source>
        <translation>LAZ est compressé, et aucun lecteur n’est fourni. Convertissez-le en LAS avec «&#xa0;laszip -i survey.laz -o survey.las&#xa0;» ou «&#xa0;pdal translate survey.laz survey.las&#xa0;».</translation>
    </message>
    <message>
        <source>The LAS file is truncated: it claims %1 points and has room for %2.</source>
        <translation>Le fichier LAS est tronqué&#xa0;: il annonce %1 points et a de la place pour %2.</translation>
    </message>
    <message>
        <source>Points left out: %1 withheld, %2 classed as noise, %3 with no possible position or depth.</source>
        <translation>Points écartés&#xa0;: %1 exclus, %2 classés comme bruit, %3 sans position ou profondeur possible.</translation>
    </message>
    <message>
        <source>It has no usable point.</source>
        <translation>Il n’a aucun point utilisable.</translation>
    </message>
    <message>
        <source>It is truncated or damaged. %1</source>
        <translation>Il est tronqué ou endommagé. %1</translation>
    </message>
    <message>
        <source>Its soundings could be in any of these: %1.</source>
        <translation>Ses sondes peuvent se trouver dans chacune de ces couches&#xa0;: %1.</translation>
    </message>
    <message>
        <source>There is no field &quot;%1&quot;. The layer has: %2.</source>
        <translation>Il n’y a pas de champ «&#xa0;%1&#xa0;». La couche contient&#xa0;: %2.</translation>
    </message>
    <message>
        <source>Its points have no Z, and the depths could be in any of these fields: %1.</source>
        <translation>Ses points n’ont pas de Z, et les profondeurs peuvent se trouver dans chacun de ces champs&#xa0;: %1.</translation>
    </message>
    <message>
        <source>The layer has no point with a usable depth.</source>
        <translation>La couche n’a aucun point de profondeur utilisable.</translation>
    </message>
    <message>
        <source>Features left out for want of a usable point or depth: %1.</source>
        <translation>Objets écartés faute de point ou de profondeur utilisable&#xa0;: %1.</translation>
    </message>
    <message>
        <source>The values are those of the field %1.</source>
        <translation>Les valeurs sont celles du champ %1.</translation>
    </message>
    <message>
        <source>The values are the points&apos; Z.</source>
        <translation>Les valeurs sont le Z des points.</translation>
    </message>
    <message>
        <source>%1 is not a vector file that Leadline reads, or is damaged.</source>
        <translation>%1 n’est pas un fichier vectoriel lu par Leadline, ou est endommagé.</translation>
    </message>
    <message>
        <source>%1 is truncated or damaged: %2</source>
        <translation>%1 est tronqué ou endommagé&#xa0;: %2</translation>
    </message>
    <message>
        <source>The grid claims blocks of %1 by %2 cells, which are too large to read. Save it in tiles.</source>
        <translation>La grille annonce des blocs de %1 sur %2 cellules, trop grands pour être lus. Enregistrez-la en tuiles.</translation>
    </message>
    <message>
        <source>It holds no grid.</source>
        <translation>Il ne contient aucune grille.</translation>
    </message>
    <message>
        <source>It holds several grids: %1.</source>
        <translation>Il contient plusieurs grilles&#xa0;: %1.</translation>
    </message>
    <message>
        <source>There is no band &quot;%1&quot;. The grid has %2.</source>
        <translation>Il n’y a pas de bande «&#xa0;%1&#xa0;». La grille en a %2.</translation>
    </message>
    <message>
        <source>Band %1 of %2 is taken as the depths.</source>
        <translation>La bande %1 sur %2 est prise pour les profondeurs.</translation>
    </message>
    <message>
        <source>With a datum offset, the sign of the values (%1) does not tell whether they are depths or heights.</source>
        <translation>Avec un décalage de référence, le signe des valeurs (%1) n’indique pas s’il s’agit de profondeurs ou d’altitudes.</translation>
    </message>
    <message>
        <source>%1 m is added to every depth to bring it to the chart&apos;s datum.</source>
        <translation>%1 m sont ajoutés à chaque profondeur pour la ramener au zéro des cartes.</translation>
    </message>
    <message>
        <source>Its own vertical datum, %1, is renamed %2. No depth changes.</source>
        <translation>Sa propre référence verticale, %1, est renommée %2. Aucune profondeur ne change.</translation>
    </message>
    <message>
        <source>Soundings left out under a superseding survey: %1.</source>
        <translation>Sondes écartées sous un levé qui les remplace&#xa0;: %1.</translation>
    </message>
    <message>
        <source>No sounding lies in the extent. Give it in the chart&apos;s coordinates (%1).</source>
        <translation>Aucune sonde n’est dans l’emprise. Donnez-la dans les coordonnées de la carte (%1).</translation>
    </message>
    <message>
        <source>The survey is kept on disk. Every sounding is checked; figures are chosen from the shoalest in each cell of %1 m.</source>
        <translation>Le levé est gardé sur disque. Chaque sonde est contrôlée&#xa0;; les chiffres sont choisis parmi les moins profondes de chaque cellule de %1 m.</translation>
    </message>
    <message>
        <source>Soundings left out as far-off strays: %1 (the first at %2, %3).</source>
        <translation>Sondes écartées car isolées et lointaines&#xa0;: %1 (la première en %2, %3).</translation>
    </message>
    <message>
        <source>The land covers the whole survey.</source>
        <translation>La terre couvre tout le levé.</translation>
    </message>
    <message>
        <source>None of the land lies near the survey.</source>
        <translation>Aucune terre n’est proche du levé.</translation>
    </message>
    <message>
        <source>Soundings left out because they lie on land: %1.</source>
        <translation>Sondes écartées car situées à terre&#xa0;: %1.</translation>
    </message>
    <message>
        <source>It is not text, nor a grid or point file that Leadline reads, or it is damaged.</source>
        <translation>Ce n’est ni du texte, ni une grille ou un fichier de points lu par Leadline, ou il est endommagé.</translation>
    </message>
    <message>
        <source>It has a line of more than a million characters, so it is no table of soundings.</source>
        <translation>Il a une ligne de plus d’un million de caractères&#xa0;: ce n’est pas un tableau de sondes.</translation>
    </message>
    <message>
        <source>The survey does not reach into the extent.</source>
        <translation>Le levé n’atteint pas l’emprise.</translation>
    </message>
    <message>
        <source>line %1: %2</source>
        <translation>ligne %1&#xa0;: %2</translation>
    </message>
    <message>
        <source>&quot;%1&quot; must be a table.</source>
        <translation>«&#xa0;%1&#xa0;» doit être une table.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a known key. Here the keys are: %2.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas une clé connue. Ici, les clés sont&#xa0;: %2.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; must be a number from %2 to %3.</source>
        <translation>«&#xa0;%1&#xa0;» doit être un nombre de %2 à %3.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; must be text in quotes.</source>
        <translation>«&#xa0;%1&#xa0;» doit être un texte entre guillemets.</translation>
    </message>
    <message>
        <source>&quot;levels.metres&quot; must be a list of depths, such as [2, 5, 10].</source>
        <translation>&quot;levels.metres&quot; doit être une liste de profondeurs, telle que [2, 5, 10].</translation>
    </message>
    <message>
        <source>it is far too long to be a profile.</source>
        <translation>il est bien trop long pour être un profil.</translation>
    </message>
    <message>
        <source>&quot;rounding&quot; must be &quot;decimetres&quot; or &quot;half-metres&quot;.</source>
        <translation>&quot;rounding&quot; doit valoir &quot;decimetres&quot; ou &quot;half-metres&quot;.</translation>
    </message>
    <message>
        <source>Each series of levels starts with [[levels]].</source>
        <translation>Chaque série de niveaux commence par [[levels]].</translation>
    </message>
    <message>
        <source>There is no profile &quot;%1&quot;. Give a .toml file, or one of: %2.</source>
        <translation>Il n’y a pas de profil «&#xa0;%1&#xa0;». Donnez un fichier .toml, ou l’un de&#xa0;: %2.</translation>
    </message>
    <message>
        <source>Thinning</source>
        <translation>Décimation</translation>
    </message>
    <message>
        <source>A coherence threshold needs a survey that was read with its coherence column or band.</source>
        <translation>Un seuil de cohérence demande un levé lu avec sa colonne ou sa bande de cohérence.</translation>
    </message>
    <message>
        <source>Weights need a survey that was read with its coherence column or band, or a BAG or S-102 file with uncertainty.</source>
        <translation>La pondération demande un levé lu avec sa colonne ou sa bande de cohérence, ou un fichier BAG ou S-102 avec incertitude.</translation>
    </message>
    <message>
        <source>Filtering</source>
        <translation>Filtrage</translation>
    </message>
    <message>
        <source>Fewer than three soundings reach the coherence threshold.</source>
        <translation>Moins de trois sondes atteignent le seuil de cohérence.</translation>
    </message>
    <message>
        <source>Refining</source>
        <translation>Raffinement</translation>
    </message>
    <message>
        <source>The soundings to simplify lie on one line.</source>
        <translation>Les sondes à simplifier sont alignées.</translation>
    </message>
    <message>
        <source>The number of points or the error to stop at must be above zero.</source>
        <translation>Le nombre de points ou l’erreur d’arrêt doit être supérieur à zéro.</translation>
    </message>
    <message>
        <source>Sorting the soundings</source>
        <translation>Tri des sondes</translation>
    </message>
    <message>
        <source>Measuring the errors</source>
        <translation>Mesure des erreurs</translation>
    </message>
    <message>
        <source>The chart holds too few soundings to simplify.</source>
        <translation>La carte contient trop peu de sondes pour être simplifiée.</translation>
    </message>
    <message>
        <source>%1 m shoaler</source>
        <translation>%1 m moins profond</translation>
    </message>
    <message>
        <source>%1 m deeper</source>
        <translation>%1 m plus profond</translation>
    </message>
    <message>
        <source>Surface against soundings</source>
        <translation>Surface et sondes</translation>
    </message>
    <message>
        <source>The vertical datums of the chart and the survey are both unknown</source>
        <translation>Les références verticales de la carte et du levé sont toutes deux inconnues</translation>
    </message>
    <message>
        <source>The survey&apos;s vertical datum is %1, and the chart&apos;s is unknown</source>
        <translation>La référence verticale du levé est %1, et celle de la carte est inconnue</translation>
    </message>
    <message>
        <source>The chart&apos;s vertical datum is %1, and the survey&apos;s is unknown</source>
        <translation>La référence verticale de la carte est %1, et celle du levé est inconnue</translation>
    </message>
    <message>
        <source>The chart&apos;s vertical datum is %1, but the survey&apos;s is %2</source>
        <translation>La référence verticale de la carte est %1, mais celle du levé est %2</translation>
    </message>
    <message>
        <source>%1. Depths were compared as they stand.</source>
        <translation>%1. Les profondeurs ont été comparées telles quelles.</translation>
    </message>
    <message>
        <source>Beyond the bounds of the chart, and not checked (soundings: %1)</source>
        <translation>Hors des limites de la carte, et non contrôlées (sondes&#xa0;: %1)</translation>
    </message>
    <message>
        <source>The outline of a depth area crosses itself, or has a hole astray</source>
        <translation>Le contour d’une zone de profondeur se recoupe, ou a un trou égaré</translation>
    </message>
    <message>
        <source>A depth area overlaps another, or land</source>
        <translation>Une zone de profondeur en chevauche une autre, ou la terre</translation>
    </message>
    <message>
        <source>The depth areas leave a gap in the coverage</source>
        <translation>Les zones de profondeur laissent une lacune dans la couverture</translation>
    </message>
    <message>
        <source>S-58 check %1: %2</source>
        <translation>Contrôle S-58 %1&#xa0;: %2</translation>
    </message>
    <message>
        <source>the %1 m contour lies in an area of other depths</source>
        <translation>l’isobathe de %1 m est dans une zone d’autres profondeurs</translation>
    </message>
    <message>
        <source>the %1 m contour runs over land</source>
        <translation>l’isobathe de %1 m passe à terre</translation>
    </message>
    <message>
        <source>the %1 m contour runs outside the coverage</source>
        <translation>l’isobathe de %1 m sort de la couverture</translation>
    </message>
    <message>
        <source>the %1 m contour runs along the limit of the data</source>
        <translation>l’isobathe de %1 m longe la limite des données</translation>
    </message>
    <message>
        <source>the %1 m contour divides areas that part at another depth</source>
        <translation>l’isobathe de %1 m sépare des zones qui se touchent à une autre profondeur</translation>
    </message>
    <message>
        <source>the %1 m contour does not lie between two areas</source>
        <translation>l’isobathe de %1 m n’est pas entre deux zones</translation>
    </message>
    <message>
        <source>an area lacks its range of depths</source>
        <translation>une zone n’a pas de plage de profondeurs</translation>
    </message>
    <message>
        <source>an area&apos;s depths run from %1 to %2 m</source>
        <translation>les profondeurs d’une zone vont de %1 à %2 m</translation>
    </message>
    <message>
        <source>an area begins at %1 m, which is no contour&apos;s depth</source>
        <translation>une zone commence à %1 m, profondeur d’aucune isobathe</translation>
    </message>
    <message>
        <source>a depth area reaches outside the coverage</source>
        <translation>une zone de profondeur déborde de la couverture</translation>
    </message>
    <message>
        <source>a depth area has no zone of confidence</source>
        <translation>une zone de profondeur n’a pas de zone de confiance</translation>
    </message>
    <message>
        <source>the sounding %1 shares its position with another</source>
        <translation>la sonde %1 partage sa position avec une autre</translation>
    </message>
    <message>
        <source>the sounding %1 lies outside the coverage</source>
        <translation>la sonde %1 est hors de la couverture</translation>
    </message>
    <message>
        <source>the sounding %1 lies on the deep side of its own contour</source>
        <translation>la sonde %1 est du côté profond de sa propre isobathe</translation>
    </message>
    <message>
        <source>vertices of contours are closer than 0.3 mm (places: %1)</source>
        <translation>des sommets d’isobathes sont à moins de 0,3 mm (endroits&#xa0;: %1)</translation>
    </message>
    <message>
        <source>The figure %1 stands in an area that promises %2 m</source>
        <translation>Le chiffre %1 est dans une zone qui promet %2 m</translation>
    </message>
    <message>
        <source>%1 m is shoaler than the %2 m that the figures and contours around it suggest</source>
        <translation>%1 m est moins profond que les %2 m suggérés par les chiffres et isobathes voisins</translation>
    </message>
    <message>
        <source>Leadline</source>
        <translation>Leadline</translation>
    </message>
    <message>
        <source>Virtual gridding</source>
        <translation>Maillage virtuel</translation>
    </message>
    <message>
        <source>Maximum rasterisation</source>
        <translation>Rastérisation au maximum</translation>
    </message>
    <message>
        <source>Raster coarsening</source>
        <translation>Grossissement de grille</translation>
    </message>
    <message>
        <source>IDW</source>
        <translation>IDW</translation>
    </message>
    <message>
        <source>TIN simplification</source>
        <translation>Simplification du TIN</translation>
    </message>
    <message>
        <source>Double buffering</source>
        <translation>Double zone tampon</translation>
    </message>
    <message>
        <source>Methods can only be compared on a survey.</source>
        <translation>Les méthodes ne peuvent être comparées que sur un levé.</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Méthode</translation>
    </message>
    <message>
        <source>Unsafe</source>
        <translation>Hors sécurité</translation>
    </message>
    <message>
        <source>Worst, m</source>
        <translation>Pire, m</translation>
    </message>
    <message>
        <source>Given away, %</source>
        <translation>Eau cédée, %</translation>
    </message>
    <message>
        <source>Crowded, mm</source>
        <translation>Serré, mm</translation>
    </message>
    <message>
        <source>Corners</source>
        <translation>Angles</translation>
    </message>
    <message>
        <source>RMS, m</source>
        <translation>RMS, m</translation>
    </message>
    <message>
        <source>Checking what was written</source>
        <translation>Contrôle de ce qui a été écrit</translation>
    </message>
    <message>
        <source>%1 is not a GeoPackage, Shapefile, GeoJSON, S-57 or DXF name.</source>
        <translation>%1 n’est pas un nom de GeoPackage, de Shapefile, de GeoJSON, de S-57 ou de DXF.</translation>
    </message>
    <message>
        <source>Cannot write %1: readers would apply %2 to it, which is an update of another cell.</source>
        <translation>Impossible d’écrire %1&#xa0;: les lecteurs y appliqueraient %2, qui est une mise à jour d’une autre cellule.</translation>
    </message>
    <message>
        <source>%1 is not a chart that Leadline reads, or is damaged.</source>
        <translation>%1 n’est pas une carte lue par Leadline, ou est endommagé.</translation>
    </message>
    <message>
        <source>Reading the chart</source>
        <translation>Lecture de la carte</translation>
    </message>
    <message>
        <source>%1 holds no depth areas, contours or soundings.</source>
        <translation>%1 ne contient ni zones de profondeur, ni isobathes, ni sondes.</translation>
    </message>
    <message>
        <source>Features of the chart left out because they have no shape or no depth: %1.</source>
        <translation>Objets de la carte écartés faute de géométrie ou de profondeur&#xa0;: %1.</translation>
    </message>
    <message>
        <source>The chart carries a warning: %1</source>
        <translation>La carte porte un avertissement&#xa0;: %1</translation>
    </message>
    <message>
        <source>The layers of %1 are not all in one CRS.</source>
        <translation>Les couches de %1 ne sont pas toutes dans le même SCR.</translation>
    </message>
    <message>
        <source>%1 holds positions that are no place on a map.</source>
        <translation>%1 contient des positions qui ne sont nulle part sur une carte.</translation>
    </message>
    <message>
        <source>%1 cannot be placed: it names no CRS.</source>
        <translation>Impossible de placer %1&#xa0;: aucun SCR n’est indiqué.</translation>
    </message>
    <message>
        <source>The chart names no scale. 1:%1 was taken, which suits its size.</source>
        <translation>La carte n’indique pas d’échelle. 1:%1, qui convient à sa taille, a été retenu.</translation>
    </message>
    <message>
        <source>A chart&apos;s depths cannot be shifted to another datum. Give the offset to the survey instead.</source>
        <translation>Les profondeurs d’une carte ne peuvent pas être ramenées à une autre référence. Appliquez plutôt le décalage au levé.</translation>
    </message>
    <message>
        <source>The drawing was not written whole. Is the disk full? %1</source>
        <translation>Le dessin n’a pas été écrit en entier. Le disque est-il plein&#xa0;? %1</translation>
    </message>
    <message>
        <source>1:%1, %2. Figures are depths in metres; Z is elevation.</source>
        <translation>1:%1, %2. Les chiffres sont des profondeurs en mètres&#xa0;; Z est l’altitude.</translation>
    </message>
    <message>
        <source>Vertical datum: %1</source>
        <translation>Référence verticale&#xa0;: %1</translation>
    </message>
    <message>
        <source>%1 is not a GeoPackage, CSV or JSON name.</source>
        <translation>%1 n’est pas un nom de GeoPackage, de CSV ou de JSON.</translation>
    </message>
    <message>
        <source>Features of the layer %1 left out because they have no depth: %2.</source>
        <translation>Objets de la couche %1 écartés faute de profondeur&#xa0;: %2.</translation>
    </message>
    <message>
        <source>The layer %1 of %2 has no field of numbers called %3.</source>
        <translation>La couche %1 de %2 n’a pas de champ numérique nommé %3.</translation>
    </message>
    <message>
        <source>The layer %1 of %2 has no depths.</source>
        <translation>La couche %1 de %2 n’a pas de profondeurs.</translation>
    </message>
    <message>
        <source>%1 Its fields of numbers are: %2.</source>
        <translation>%1 Ses champs numériques sont&#xa0;: %2.</translation>
    </message>
    <message>
        <source>It is not clear which field of the layer %1 of %2 holds the depths.</source>
        <translation>On ne sait pas quel champ de la couche %1 de %2 contient les profondeurs.</translation>
    </message>
    <message>
        <source>S-57 holds longitude and latitude, and this chart is in local metres. Import the survey with its CRS.</source>
        <translation>Le S-57 contient des longitudes et latitudes, et cette carte est en mètres locaux. Importez le levé avec son SCR.</translation>
    </message>
    <message>
        <source>An S-57 cell cannot lie across 180 degrees, or around a pole. Chart each side as a sheet of its own.</source>
        <translation>Une cellule S-57 ne peut ni chevaucher le méridien 180 ni entourer un pôle. Faites une feuille de chaque côté.</translation>
    </message>
    <message>
        <source>%1 is an update. Open its base cell, which ends in .000.</source>
        <translation>%1 est une mise à jour. Ouvrez sa cellule de base, qui finit par .000.</translation>
    </message>
    <message>
        <source>The depths of %1 are not in metres.</source>
        <translation>Les profondeurs de %1 ne sont pas en mètres.</translation>
    </message>
    <message>
        <source>The cell was read with its updates, up to number %1.</source>
        <translation>La cellule a été lue avec ses mises à jour, jusqu’au numéro %1.</translation>
    </message>
    <message>
        <source>The cell cannot be written: %1</source>
        <translation>La cellule ne peut pas être écrite&#xa0;: %1</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a producer code: give two letters or digits, such as AA.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas un code producteur&#xa0;: donnez deux lettres ou chiffres, par exemple AA.</translation>
    </message>
    <message>
        <source>the cell is larger than 5 MB</source>
        <translation>la cellule dépasse 5 Mo</translation>
    </message>
    <message>
        <source>the file&apos;s name should be like %1</source>
        <translation>le nom du fichier devrait ressembler à %1</translation>
    </message>
    <message>
        <source>%1 is not a known producer code</source>
        <translation>%1 n’est pas un code producteur connu</translation>
    </message>
    <message>
        <source>the file&apos;s name does not start with the producer code</source>
        <translation>le nom du fichier ne commence pas par le code producteur</translation>
    </message>
    <message>
        <source>This is a cell of bathymetry, and not a certified ENC. No independent validator has checked it.</source>
        <translation>Ceci est une cellule de bathymétrie, et non une ENC certifiée. Aucun validateur indépendant ne l’a contrôlée.</translation>
    </message>
    <message>
        <source>S-58 checks met by the way it is built: %1.</source>
        <translation>Contrôles S-58 satisfaits par construction&#xa0;: %1.</translation>
    </message>
    <message>
        <source>S-58 checks met, as tested on the written cell: %1.</source>
        <translation>Contrôles S-58 satisfaits, testés sur la cellule écrite&#xa0;: %1.</translation>
    </message>
    <message>
        <source>It has hard findings, so no S-58 check is claimed for it.</source>
        <translation>Elle a des anomalies bloquantes&#xa0;: aucun contrôle S-58 n’est revendiqué.</translation>
    </message>
    <message>
        <source>Not met: %1.</source>
        <translation>Non satisfaits&#xa0;: %1.</translation>
    </message>
    <message>
        <source>At 1:%1 the chart spans no area.</source>
        <translation>À 1:%1, la carte ne couvre aucune surface.</translation>
    </message>
    <message>
        <source>There is no survey. A chart made from this one is checked against it alone.</source>
        <translation>Il n’y a pas de levé. Une carte tirée de celle-ci n’est contrôlée que par rapport à elle.</translation>
    </message>
    <message>
        <source>With no depth areas, the shoal side of a contour is told from its neighbours. Where they do not tell, it is the inside of a ring, or the left of a line.</source>
        <translation>Sans zones de profondeur, le côté peu profond d’une isobathe se déduit de ses voisines. À défaut, c’est l’intérieur d’une ligne fermée, ou la gauche d’une ligne ouverte.</translation>
    </message>
    <message>
        <source>A filter removed a shoal of %1 m, %2 m shoaler than what is left</source>
        <translation>Un filtre a supprimé un haut-fond de %1 m, moins profond de %2 m que ce qui reste</translation>
    </message>
    <message>
        <source>Only one existing chart can be opened at a time.</source>
        <translation>Une seule carte existante peut être ouverte à la fois.</translation>
    </message>
    <message>
        <source>Land and an extent apply to a survey, and there is only a chart.</source>
        <translation>La terre et l’emprise s’appliquent à un levé, et il n’y a qu’une carte.</translation>
    </message>
    <message>
        <source>Error of the surface</source>
        <translation>Erreur de la surface</translation>
    </message>
    <message>
        <source>Sounding less surface, in metres. Red is deeper than measured. Boxes span the quartiles, and whiskers all but a hundredth at each end. Leadline&apos;s surface is the smoothed one, before its contours are generalised. Double buffering has none.</source>
        <translation>Sonde moins surface, en mètres. Le rouge est plus profond que mesuré. Les boîtes couvrent les quartiles, et les moustaches tout sauf un centième à chaque bout. La surface de Leadline est la surface lissée, avant généralisation des isobathes. La double zone tampon n’en a pas.</translation>
    </message>
    <message>
        <source>Scale</source>
        <translation>Échelle</translation>
    </message>
    <message>
        <source>Source soundings</source>
        <translation>Sondes du levé</translation>
    </message>
    <message>
        <source>Cell size and buffer radius</source>
        <translation>Taille de cellule et rayon du tampon</translation>
    </message>
    <message>
        <source>Safety and legibility</source>
        <translation>Sécurité et lisibilité</translation>
    </message>
    <message>
        <source>The same ground by each method</source>
        <translation>Le même fond par chaque méthode</translation>
    </message>
    <message>
        <source>At chart scale. A red cross is a sounding shoaler than its depth area promises.</source>
        <translation>À l’échelle de la carte. Une croix rouge est une sonde moins profonde que ne le promet sa zone de profondeur.</translation>
    </message>
    <message>
        <source>Unsafe soundings on the whole chart: %1</source>
        <translation>Sondes hors sécurité sur toute la carte&#xa0;: %1</translation>
    </message>
    <message>
        <source>A comparison is written as .pdf, .csv or .json, not as %1.</source>
        <translation>Une comparaison s’écrit en .pdf, .csv ou .json, et non en %1.</translation>
    </message>
    <message>
        <source>Comparison of methods</source>
        <translation>Comparaison des méthodes</translation>
    </message>
    <message>
        <source>The format of %1 is unknown. Use the extension .gpkg, .shp, .geojson, .000 or .dxf for the chart, .pdf or .svg for a sheet, .png for a picture, .csv for the soundings, .xyz, .tif or .ply for the surface, or .leadline for the project.</source>
        <translation>Le format de %1 est inconnu. Utilisez l’extension .gpkg, .shp, .geojson, .000 ou .dxf pour la carte, .pdf ou .svg pour une feuille, .png pour une image, .csv pour les sondes, .xyz, .tif ou .ply pour la surface, ou .leadline pour le projet.</translation>
    </message>
    <message>
        <source>An existing chart has no surface. Show Leadline&apos;s chart to export its surface.</source>
        <translation>Une carte existante n’a pas de surface. Affichez la carte de Leadline pour exporter sa surface.</translation>
    </message>
    <message>
        <source>Findings are written as .pdf, .gpkg, .csv or .json, not as %1.</source>
        <translation>Les anomalies s’écrivent en .pdf, .gpkg, .csv ou .json, et non en %1.</translation>
    </message>
    <message>
        <source>%1 m E</source>
        <translation>%1 m E</translation>
    </message>
    <message>
        <source>%1 m N</source>
        <translation>%1 m N</translation>
    </message>
    <message>
        <source>E</source>
        <comment>east</comment>
        <translation>E</translation>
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
        <translation>S</translation>
    </message>
    <message>
        <source>Page %1</source>
        <translation>Page %1</translation>
    </message>
    <message>
        <source>Hard</source>
        <translation>Bloquante</translation>
    </message>
    <message>
        <source>Warning</source>
        <translation>Avertissement</translation>
    </message>
    <message>
        <source>Notice</source>
        <translation>Remarque</translation>
    </message>
    <message>
        <source>FAILED: hard findings: %1; soundings shoaler than charted: %2.</source>
        <translation>ÉCHEC&#xa0;: anomalies bloquantes&#xa0;: %1&#xa0;; sondes moins profondes que la carte&#xa0;: %2.</translation>
    </message>
    <message>
        <source>FAILED: hard findings: %1. Not checked against a survey.</source>
        <translation>ÉCHEC&#xa0;: anomalies bloquantes&#xa0;: %1. Non contrôlée par rapport à un levé.</translation>
    </message>
    <message>
        <source>UNVERIFIED: no hard findings, but not checked against a survey.</source>
        <translation>NON VÉRIFIÉE&#xa0;: aucune anomalie bloquante, mais non contrôlée par rapport à un levé.</translation>
    </message>
    <message>
        <source>PASSED: no hard findings, and no sounding is shoaler than charted.</source>
        <translation>CONFORME&#xa0;: aucune anomalie bloquante, et aucune sonde moins profonde que la carte.</translation>
    </message>
    <message>
        <source>Written %1 UTC.</source>
        <translation>Écrit le %1 UTC.</translation>
    </message>
    <message>
        <source>Counts</source>
        <translation>Décomptes</translation>
    </message>
    <message>
        <source>Depth areas: %1; contours: %2; soundings: %3</source>
        <translation>Zones de profondeur&#xa0;: %1&#xa0;; isobathes&#xa0;: %2&#xa0;; sondes&#xa0;: %3</translation>
    </message>
    <message>
        <source>Shoaler than charted</source>
        <translation>Moins profondes que la carte</translation>
    </message>
    <message>
        <source>Water given away</source>
        <translation>Eau cédée</translation>
    </message>
    <message>
        <source>%1% of the source soundings are deeper than their area says</source>
        <translation>%1 % des sondes du levé sont plus profondes que ne l’indique leur zone</translation>
    </message>
    <message>
        <source>Findings</source>
        <translation>Anomalies</translation>
    </message>
    <message>
        <source>Nothing was found.</source>
        <translation>Rien à signaler.</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Type</translation>
    </message>
    <message>
        <source>Severity</source>
        <translation>Gravité</translation>
    </message>
    <message>
        <source>Found</source>
        <translation>Trouvées</translation>
    </message>
    <message>
        <source>Accepted</source>
        <translation>Acceptées</translation>
    </message>
    <message>
        <source>Sources</source>
        <translation>Sources</translation>
    </message>
    <message>
        <source>Synthetic demo</source>
        <translation>Démo synthétique</translation>
    </message>
    <message>
        <source>Survey</source>
        <translation>Levé</translation>
    </message>
    <message>
        <source>Assumptions</source>
        <translation>Hypothèses</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>Réglages</translation>
    </message>
    <message>
        <source>CRS</source>
        <translation>SCR</translation>
    </message>
    <message>
        <source>Vertical datum of the chart</source>
        <translation>Référence verticale de la carte</translation>
    </message>
    <message>
        <source>Vertical datum of the survey</source>
        <translation>Référence verticale du levé</translation>
    </message>
    <message>
        <source>Contours, m</source>
        <translation>Isobathes, m</translation>
    </message>
    <message>
        <source>none</source>
        <translation>néant</translation>
    </message>
    <message>
        <source>Safety contour</source>
        <translation>Isobathe de sécurité</translation>
    </message>
    <message>
        <source>Ring radius %1 mm, line distance %2 mm, aggregation %3 mm</source>
        <translation>Rayon d’anneau %1 mm, écart des lignes %2 mm, agrégation %3 mm</translation>
    </message>
    <message>
        <source>off</source>
        <translation>désactivé</translation>
    </message>
    <message>
        <source>Sounding method</source>
        <translation>Méthode de choix des sondes</translation>
    </message>
    <message>
        <source>Depths from 21 to 31 m</source>
        <translation>Profondeurs de 21 à 31 m</translation>
    </message>
    <message>
        <source>in decimetres</source>
        <translation>en décimètres</translation>
    </message>
    <message>
        <source>in half metres</source>
        <translation>en demi-mètres</translation>
    </message>
    <message>
        <source>Zone of confidence</source>
        <translation>Zone de confiance</translation>
    </message>
    <message>
        <source>Office profile</source>
        <translation>Profil du service</translation>
    </message>
    <message>
        <source>Edits</source>
        <translation>Modifications</translation>
    </message>
    <message>
        <source>Writing the report</source>
        <translation>Écriture du rapport</translation>
    </message>
    <message>
        <source>Accepted: %1</source>
        <translation>Acceptée&#xa0;: %1</translation>
    </message>
    <message>
        <source>Accepted findings</source>
        <translation>Anomalies acceptées</translation>
    </message>
    <message>
        <source>Finding</source>
        <translation>Anomalie</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Note</translation>
    </message>
    <message>
        <source>%1 (%2 times)</source>
        <translation>%1 (%2 fois)</translation>
    </message>
    <message>
        <source>Quality assurance report</source>
        <translation>Rapport d’assurance qualité</translation>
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
        <translation>Profondeurs en mètres sous une référence inconnue</translation>
    </message>
    <message>
        <source>Depths in metres below %1</source>
        <translation>Profondeurs en mètres sous %1</translation>
    </message>
    <message>
        <source>Scale 1:%1</source>
        <translation>Échelle 1:%1</translation>
    </message>
    <message>
        <source>Positions are local metres.</source>
        <translation>Les positions sont en mètres locaux.</translation>
    </message>
    <message>
        <source>Projection: %1. Graticule: WGS 84.</source>
        <translation>Projection&#xa0;: %1. Graticule&#xa0;: WGS 84.</translation>
    </message>
    <message>
        <source>Drawn by Leadline %1. True to scale when printed at 100%.</source>
        <translation>Dessinée par Leadline %1. À l’échelle si imprimée à 100 %.</translation>
    </message>
    <message>
        <source>The paper is too small: a sheet needs at least %1 by %2 mm.</source>
        <translation>Le papier est trop petit&#xa0;: une feuille demande au moins %1 sur %2 mm.</translation>
    </message>
    <message>
        <source>The printer did not take the sheet.</source>
        <translation>L’imprimante n’a pas accepté la feuille.</translation>
    </message>
    <message>
        <source>Printing</source>
        <translation>Impression</translation>
    </message>
    <message>
        <source>Page %1 of %2</source>
        <translation>Page %1 sur %2</translation>
    </message>
    <message>
        <source>Taking checksums</source>
        <translation>Calcul des sommes de contrôle</translation>
    </message>
    <message>
        <source>UNVERIFIED: no hard findings, but none of the survey lies on the chart.</source>
        <translation>NON VÉRIFIÉE&#xa0;: aucune anomalie bloquante, mais aucune partie du levé n’est sur la carte.</translation>
    </message>
    <message>
        <source>On the chart, and checked</source>
        <translation>Sur la carte, et contrôlées</translation>
    </message>
    <message>
        <source>It does not read back whole. Is the disk full?</source>
        <translation>Il ne se relit pas en entier. Le disque est-il plein&#xa0;?</translation>
    </message>
    <message>
        <source>The chart is empty.</source>
        <translation>La carte est vide.</translation>
    </message>
    <message>
        <source>Its cells hold units, such as &quot;%1&quot;. Move them to the header.</source>
        <translation>Ses cellules contiennent des unités, telles que «&#xa0;%1&#xa0;». Déplacez-les dans l’en-tête.</translation>
    </message>
    <message>
        <source>Its numbers have thousands separators. Save it without them.</source>
        <translation>Ses nombres ont des séparateurs de milliers. Enregistrez-le sans eux.</translation>
    </message>
    <message>
        <source>GDAL&apos;s table %1 is missing. Install the package gdal-data.</source>
        <translation>La table %1 de GDAL est introuvable. Installez le paquet gdal-data.</translation>
    </message>
    <message>
        <source>The cell has no record numbers left.</source>
        <translation>La cellule n&apos;a plus de numéros d&apos;enregistrement libres.</translation>
    </message>
    <message>
        <source>a record is malformed</source>
        <translation>un enregistrement est mal formé</translation>
    </message>
    <message>
        <source>it ends in the middle of a record</source>
        <translation>il se termine au milieu d&apos;un enregistrement</translation>
    </message>
    <message>
        <source>the field %1 is malformed</source>
        <translation>le champ %1 est mal formé</translation>
    </message>
    <message>
        <source>its header is missing</source>
        <translation>son en-tête manque</translation>
    </message>
    <message>
        <source>it holds %1 of its %2 records</source>
        <translation>il contient %1 de ses %2 enregistrements</translation>
    </message>
    <message>
        <source>it has curves, which an ENC may not have</source>
        <translation>il contient des courbes, interdites dans une ENC</translation>
    </message>
    <message>
        <source>its positions are not in degrees</source>
        <translation>ses positions ne sont pas en degrés</translation>
    </message>
    <message>
        <source>record %1 does not fit</source>
        <translation>l&apos;enregistrement %1 ne concorde pas</translation>
    </message>
    <message>
        <source>node or edge %1 is incomplete or off the globe</source>
        <translation>le nœud ou l&apos;arc %1 est incomplet ou hors du globe</translation>
    </message>
    <message>
        <source>feature %1 lacks one of its nodes or edges</source>
        <translation>il manque à l&apos;objet %1 un de ses nœuds ou arcs</translation>
    </message>
    <message>
        <source>its features repeat the same edges beyond reason</source>
        <translation>ses objets répètent les mêmes arcs de façon démesurée</translation>
    </message>
    <message>
        <source>The update %1 cannot be applied to %2: %3.</source>
        <translation>La mise à jour %1 ne peut pas être appliquée à %2 : %3.</translation>
    </message>
    <message>
        <source>update %1 is missing (%2)</source>
        <translation>la mise à jour %1 manque (%2)</translation>
    </message>
    <message>
        <source>it is a base cell</source>
        <translation>c&apos;est une cellule de base</translation>
    </message>
    <message>
        <source>The update %1 cancels %2, which must no longer be used.</source>
        <translation>La mise à jour %1 annule %2, qui ne doit plus être utilisée.</translation>
    </message>
    <message>
        <source>%1 belongs to an earlier edition, and was passed over.</source>
        <translation>%1 appartient à une édition antérieure et a été ignorée.</translation>
    </message>
    <message>
        <source>it is for edition %1, and the cell is edition %2</source>
        <translation>elle vise l&apos;édition %1, et la cellule est l&apos;édition %2</translation>
    </message>
    <message>
        <source>it repeats update %1</source>
        <translation>elle répète la mise à jour %1</translation>
    </message>
    <message>
        <source>%1 is not a file that can be read.</source>
        <translation>%1 n&apos;est pas un fichier lisible.</translation>
    </message>
    <message>
        <source>%1 is too large to be a cell.</source>
        <translation>%1 est trop volumineux pour être une cellule.</translation>
    </message>
    <message>
        <source>Fields that an ENC may not have were left out: %1.</source>
        <translation>Des champs interdits dans une ENC ont été omis : %1.</translation>
    </message>
    <message>
        <source>The positions of %1 are not on WGS 84.</source>
        <translation>Les positions de %1 ne sont pas en WGS 84.</translation>
    </message>
    <message>
        <source>The changes are too large for an update file. Write a new edition.</source>
        <translation>Les changements sont trop importants pour un fichier de mise à jour. Écrivez une nouvelle édition.</translation>
    </message>
    <message>
        <source>Wreck</source>
        <translation>Épave</translation>
    </message>
    <message>
        <source>Rock</source>
        <translation>Roche</translation>
    </message>
    <message>
        <source>Obstruction</source>
        <translation>Obstruction</translation>
    </message>
    <message>
        <source>%1, %2 m</source>
        <translation>%1, %2 m</translation>
    </message>
    <message>
        <source>%1, depth unknown</source>
        <translation>%1, profondeur inconnue</translation>
    </message>
    <message>
        <source>Dangers lost or too deep</source>
        <translation>Dangers perdus ou trop profonds</translation>
    </message>
    <message>
        <source>Merged dangers</source>
        <translation>Dangers fusionnés</translation>
    </message>
    <message>
        <source>Disproved dangers</source>
        <translation>Dangers infirmés</translation>
    </message>
    <message>
        <source>Gaps left open</source>
        <translation>Lacunes laissées ouvertes</translation>
    </message>
    <message>
        <source>Shoaling in a dredged area</source>
        <translation>Exhaussement dans une zone draguée</translation>
    </message>
    <message>
        <source>Steps at the seam</source>
        <translation>Marches au raccord</translation>
    </message>
    <message>
        <source>Two contours cross</source>
        <translation>Deux isobathes se croisent</translation>
    </message>
    <message>
        <source>%1: %2 m was measured on it</source>
        <translation>%1&#xa0;: %2 m y ont été mesurés</translation>
    </message>
    <message>
        <source>%1: not flagged as shoaler than its area, which promises %2 m</source>
        <translation>%1&#xa0;: non signalé comme moins profond que sa zone, qui promet %2 m</translation>
    </message>
    <message>
        <source>%1: not on the chart</source>
        <translation>%1&#xa0;: ne figure pas sur la carte</translation>
    </message>
    <message>
        <source>A whole cell is written as .000 or .gpkg, not as %1.</source>
        <translation>Une cellule entière s&apos;écrit en .000 ou .gpkg, et non sous le nom %1.</translation>
    </message>
    <message>
        <source>The cell keeps its own name, %1, which an ECDIS expects the file to have.</source>
        <translation>La cellule garde son propre nom, %1, qu&apos;un ECDIS attend aussi pour le fichier.</translation>
    </message>
    <message>
        <source>Part of the chart has a vertical datum of its own: %1.</source>
        <translation>Une partie de la carte a sa propre référence verticale&#xa0;: %1.</translation>
    </message>
    <message>
        <source>UNSAFE: hard findings as written: %1; soundings shoaler than charted: %2. The first, at %3: %4.</source>
        <translation>NON SÛRE : anomalies bloquantes dans le fichier écrit : %1 ; sondes moins profondes que la carte : %2. La première, en %3 : %4.</translation>
    </message>
    <message>
        <source>%1 is an S-57 cell, which fixes its values as depths in metres. Leave the sign and the unit to the file.</source>
        <translation>%1 est une cellule S-57, dont les valeurs sont toujours des profondeurs en mètres. Laissez le signe et l&apos;unité au fichier.</translation>
    </message>
    <message>
        <source>The chart spans so much of the globe that its scale is up to %1% from true.</source>
        <translation>La carte couvre une si grande partie du globe que son échelle s&apos;écarte jusqu&apos;à %1 % de la vraie.</translation>
    </message>
    <message>
        <source>Both &quot;%1&quot; and &quot;%2&quot; could be the least depth. Name that one VALSOU.</source>
        <translation>«&#xa0;%1&#xa0;» comme «&#xa0;%2&#xa0;» peut être la profondeur minimale. Nommez celle-ci VALSOU.</translation>
    </message>
    <message>
        <source>No column is named as a depth, so the dangers have none.</source>
        <translation>Aucune colonne ne porte un nom de profondeur&#xa0;; les dangers n&apos;en ont donc pas.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; does not say its sign and unit. Name it like depth_m, depth_ft or elevation_m.</source>
        <translation>«&#xa0;%1&#xa0;» n&apos;indique pas son signe et son unité. Nommez-la par exemple depth_m, depth_ft ou elevation_m.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; names no unit, and was taken to be in metres.</source>
        <translation>«&#xa0;%1&#xa0;» n&apos;indique pas d&apos;unité et a été lu en mètres.</translation>
    </message>
    <message>
        <source>Its first row must name the columns: latitude and longitude, or x and y in metres.</source>
        <translation>Sa première ligne doit nommer les colonnes&#xa0;: latitude et longitude, ou x et y en mètres.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is no value for %2.</source>
        <translation>«&#xa0;%1&#xa0;» n&apos;est pas une valeur pour %2.</translation>
    </message>
    <message>
        <source>Dangers that are named neither wreck nor rock, and were taken as obstructions: %1.</source>
        <translation>Dangers qui ne sont nommés ni épave ni roche, pris pour des obstructions&#xa0;: %1.</translation>
    </message>
    <message>
        <source>It cannot be placed: only one of it and the survey has a CRS.</source>
        <translation>Il ne peut pas être placé&#xa0;: seul l&apos;un des deux, du fichier et du levé, a un SCR.</translation>
    </message>
    <message>
        <source>It holds positions that are no place on a map.</source>
        <translation>Il contient des positions qui ne sont nulle part sur une carte.</translation>
    </message>
    <message>
        <source>Feature %1 has no position.</source>
        <translation>L&apos;objet %1 n&apos;a pas de position.</translation>
    </message>
    <message>
        <source>It is truncated or damaged: %1</source>
        <translation>Il est tronqué ou endommagé&#xa0;: %1</translation>
    </message>
    <message>
        <source>A quotation mark in row %1 is never closed.</source>
        <translation>Un guillemet de la ligne %1 n&apos;est jamais fermé.</translation>
    </message>
    <message>
        <source>It has more cells than the header.</source>
        <translation>Elle a plus de cellules que l&apos;en-tête.</translation>
    </message>
    <message>
        <source>Row %1: %2</source>
        <translation>Ligne %1&#xa0;: %2</translation>
    </message>
    <message>
        <source>Latitudes and longitudes were taken to be on WGS 84.</source>
        <translation>Les latitudes et longitudes ont été lues en WGS 84.</translation>
    </message>
    <message>
        <source>Positions were taken to be in the chart&apos;s CRS, %1.</source>
        <translation>Les positions ont été lues dans le SCR de la carte, %1.</translation>
    </message>
    <message>
        <source>Reading dangers</source>
        <translation>Lecture des dangers</translation>
    </message>
    <message>
        <source>It is no cell, vector file or CSV table that Leadline reads, or is damaged.</source>
        <translation>Ce n&apos;est pas une cellule, un fichier vectoriel ou une table CSV que Leadline lit, ou il est endommagé.</translation>
    </message>
    <message>
        <source>None of its dangers lies on the chart. Are they in the CRS of the survey, or the one they name?</source>
        <translation>Aucun de ses dangers n&apos;est sur la carte. Sont-ils dans le SCR du levé, ou dans celui qu&apos;ils indiquent&#xa0;?</translation>
    </message>
    <message>
        <source>It holds no wrecks, rocks or obstructions.</source>
        <translation>Il ne contient ni épave, ni roche, ni obstruction.</translation>
    </message>
    <message>
        <source>Dangers left out because they lie beyond the chart: %1.</source>
        <translation>Dangers écartés parce qu&apos;ils sont hors de la carte&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Cannot read dangers from %1. %2</source>
        <translation>Impossible de lire les dangers de %1. %2</translation>
    </message>
    <message>
        <source>The field %1 is taken as the least depth of each area.</source>
        <translation>Le champ %1 est pris comme la profondeur minimale de chaque zone.</translation>
    </message>
    <message>
        <source>It is not clear which fields of the layer %1 of %2 hold the range of depths. Name two, with a comma between, or one that holds each area&apos;s least depth.</source>
        <translation>On ne sait pas quels champs de la couche %1 de %2 donnent la plage de profondeurs. Nommez-en deux, séparés par une virgule, ou un seul qui donne la profondeur minimale de chaque zone.</translation>
    </message>
    <message>
        <source>The chart&apos;s field %1: %2</source>
        <translation>Champ %1 de la carte : %2</translation>
    </message>
    <message>
        <source>S-57 has no class %1.</source>
        <translation>S-57 n&apos;a pas de classe %1.</translation>
    </message>
    <message>
        <source>Finding channels</source>
        <translation>Recherche des chenaux</translation>
    </message>
    <message>
        <source>Left for a channel</source>
        <translation>Laissé pour un chenal</translation>
    </message>
    <message>
        <source>Its refinements are laid out in a way that no version of BAG defines.</source>
        <translation>Ses raffinements sont disposés d&apos;une manière qu&apos;aucune version de BAG ne définit.</translation>
    </message>
    <message>
        <source>It is damaged: a cell refers to refinements that the file does not hold.</source>
        <translation>Il est endommagé : une cellule renvoie à des raffinements absents du fichier.</translation>
    </message>
    <message>
        <source>Cells with no refinement, whose own value is read: %1.</source>
        <translation>Cellules sans raffinement, dont la propre valeur est lue : %1.</translation>
    </message>
    <message>
        <source>Nodes that the hydrographer overrode, by its tracking list: %1. The new values are read; the least depth that was replaced is %2 m.</source>
        <translation>Nœuds corrigés par l&apos;hydrographe, d&apos;après la liste de suivi : %1. Les nouvelles valeurs sont lues ; la plus faible profondeur remplacée est %2 m.</translation>
    </message>
    <message>
        <source>Its corrections to other vertical datums are not applied.</source>
        <translation>Ses corrections vers d&apos;autres références verticales ne sont pas appliquées.</translation>
    </message>
    <message>
        <source>The positions do not fit the CRS %1.</source>
        <translation>Les positions ne conviennent pas au SCR %1.</translation>
    </message>
    <message>
        <source>For outputs in WGS 84: %1</source>
        <translation>Pour les sorties en WGS 84 : %1</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a known CRS. Give a code such as EPSG:32619, &quot;degrees&quot; for WGS 84, or &quot;local&quot; for plain metres.</source>
        <translation>« %1 » n&apos;est pas un SCR connu. Donnez un code tel que EPSG:32619, « degrees » pour WGS 84, ou « local » pour de simples mètres.</translation>
    </message>
    <message>
        <source>Positions must go from %1 to %2. %3 Accept that in the import options (--ballpark), or give a CRS whose datum is known.</source>
        <translation>Les positions doivent passer de %1 à %2. %3 Acceptez-le dans les options d&apos;importation (--ballpark), ou donnez un SCR dont le système géodésique est connu.</translation>
    </message>
    <message>
        <source>none, as both datums are centred on the Earth</source>
        <translation>aucune, les deux systèmes étant géocentriques</translation>
    </message>
    <message>
        <source>No datum shift is published for this place. A ballpark one may put positions hundreds of metres off.</source>
        <translation>Aucune transformation géodésique n&apos;est publiée pour ce lieu. Une transformation approximative peut décaler les positions de centaines de mètres.</translation>
    </message>
    <message>
        <source>Datum shift: %1, accurate to %2 m.</source>
        <translation>Transformation géodésique : %1, exacte à %2 m.</translation>
    </message>
    <message>
        <source>Datum shift: %1, of unknown accuracy.</source>
        <translation>Transformation géodésique : %1, d&apos;exactitude inconnue.</translation>
    </message>
    <message>
        <source>It is used beyond its area, and may be less accurate there.</source>
        <translation>Elle est utilisée hors de sa zone et peut y être moins exacte.</translation>
    </message>
    <message>
        <source>Its depths are marked &quot;%1&quot;, which is no unit of length that Leadline knows.</source>
        <translation>Ses profondeurs sont marquées « %1 », qui n&apos;est pas une unité de longueur connue de Leadline.</translation>
    </message>
    <message>
        <source>GDAL warns: %1</source>
        <translation>GDAL avertit : %1</translation>
    </message>
    <message>
        <source>That is not a position. Give a latitude and then a longitude, such as 42 12.5 N 70 41.2 W or 42.208 -70.687, or an easting and a northing.</source>
        <translation>Ce n’est pas une position. Donnez une latitude puis une longitude, comme 42 12,5 N 70 41,2 W ou 42,208 -70,687, ou des coordonnées est et nord.</translation>
    </message>
    <message>
        <source>This chart is in local metres, so it has no latitudes. Give an easting and a northing.</source>
        <translation>Cette carte est en mètres locaux et n’a donc pas de latitudes. Donnez des coordonnées est et nord.</translation>
    </message>
    <message>
        <source>Reading the picture</source>
        <translation>Lecture de l’image</translation>
    </message>
    <message>
        <source>%1 cannot be read as a picture: %2</source>
        <translation>%1 ne peut pas être lu comme une image : %2</translation>
    </message>
    <message>
        <source>%1 has no position. Georeference it first, or put its world file beside it.</source>
        <translation>%1 n’a pas de position. Géoréférencez-le d’abord, ou placez son fichier de calage à côté.</translation>
    </message>
    <message>
        <source>%1 names no CRS, so it is shown in the chart&apos;s.</source>
        <translation>%1 n’indique aucun SCR ; il est affiché dans celui de la carte.</translation>
    </message>
    <message>
        <source>%1 cannot be placed: it has a CRS, and the chart is in local metres.</source>
        <translation>%1 ne peut pas être placé : il a un SCR, et la carte est en mètres locaux.</translation>
    </message>
    <message>
        <source>%1 lies off the chart.</source>
        <translation>%1 est en dehors de la carte.</translation>
    </message>
    <message>
        <source>None of its points has a depth. If their elevations are those of the seabed and not of the boat, the field is &quot;ele&quot;.</source>
        <translation>Aucun de ses points n&apos;a de profondeur. Si leurs altitudes sont celles du fond et non du bateau, le champ est « ele ».</translation>
    </message>
    <message>
        <source>Finding the land</source>
        <translation>Recherche des terres</translation>
    </message>
    <message>
        <source>coordinates in &quot;%1&quot;</source>
        <translation>coordonnées en « %1 »</translation>
    </message>
    <message>
        <source>GeoTIFF keys of model %1, with the code %2</source>
        <translation>clés GeoTIFF du modèle %1, avec le code %2</translation>
    </message>
    <message>
        <source>a math transform</source>
        <translation>une transformation mathématique</translation>
    </message>
    <message>
        <source>It claims to be LAS %1.%2, which Leadline does not read.</source>
        <translation>Il se déclare LAS %1.%2, que Leadline ne lit pas.</translation>
    </message>
    <message>
        <source>Points left out as no seabed: %1 on the water surface, %2 where no bottom was found.</source>
        <translation>Points écartés car hors du fond : %1 à la surface de l&apos;eau, %2 sans fond trouvé.</translation>
    </message>
    <message>
        <source>Points of these classes are taken as seabed too, though they may be water, plants or structures: %1.</source>
        <translation>Les points de ces classes sont aussi pris comme fond, bien qu&apos;ils puissent être de l&apos;eau, des plantes ou des ouvrages : %1.</translation>
    </message>
    <message>
        <source>its topo-bathy classes</source>
        <translation>ses classes topo-bathymétriques</translation>
    </message>
    <message>
        <source>Its depths could be in any of these grids: %1.</source>
        <translation>Ses profondeurs peuvent être dans l&apos;une de ces grilles : %1.</translation>
    </message>
    <message>
        <source>Its coordinates are in &quot;%1&quot; and &quot;%2&quot;. They must be in degrees, or in one unit of length.</source>
        <translation>Ses coordonnées sont en « %1 » et « %2 ». Elles doivent être en degrés, ou dans une même unité de longueur.</translation>
    </message>
    <message>
        <source>%1 is taken as x and %2 as y, by their order.</source>
        <translation>%1 est pris comme x et %2 comme y, d&apos;après leur ordre.</translation>
    </message>
    <message>
        <source>Its grid %1 has bands numbered from 1 to %2 (%3).</source>
        <translation>Sa grille %1 a des bandes numérotées de 1 à %2 (%3).</translation>
    </message>
    <message>
        <source>It is damaged: its grid is not of the size that it states.</source>
        <translation>Il est endommagé : sa grille n&apos;a pas la taille annoncée.</translation>
    </message>
    <message>
        <source>The values are those of the grid %1.</source>
        <translation>Les valeurs sont celles de la grille %1.</translation>
    </message>
    <message>
        <source>It has no grid &quot;%1&quot; beside its depths.</source>
        <translation>Il n&apos;a pas de grille « %1 » à côté de ses profondeurs.</translation>
    </message>
    <message>
        <source>It holds no soundings: there is no layer of points, or of lines with a Z.</source>
        <translation>Il ne contient pas de sondes : il n&apos;y a pas de couche de points, ni de lignes avec Z.</translation>
    </message>
    <message>
        <source>The cell holds no soundings.</source>
        <translation>La cellule ne contient pas de sondes.</translation>
    </message>
    <message>
        <source>Only the soundings of this chart were read. Its drying areas, land, wrecks, rocks and obstructions are left behind, so a chart made from them can show water where there is none.</source>
        <translation>Seules les sondes de cette carte ont été lues. Ses estrans, terres, épaves, roches et obstructions sont laissés de côté : une carte qui en est tirée peut montrer de l&apos;eau là où il n&apos;y en a pas.</translation>
    </message>
    <message>
        <source>Level lines and areas left out, as they are no soundings: %1.</source>
        <translation>Lignes horizontales et zones écartées, car ce ne sont pas des sondes : %1.</translation>
    </message>
    <message>
        <source>The grid is placed only by control points. Warp it first, such as with gdalwarp.</source>
        <translation>La grille n&apos;est placée que par des points de calage. Rééchantillonnez-la d&apos;abord, par exemple avec gdalwarp.</translation>
    </message>
    <message>
        <source>It is a picture: its cells hold colours, not depths. Open the grid that it was made from.</source>
        <translation>C&apos;est une image : ses cellules contiennent des couleurs, non des profondeurs. Ouvrez la grille dont elle est tirée.</translation>
    </message>
    <message>
        <source>Its %1 is &quot;%2&quot;, which Leadline does not read in S-102.</source>
        <translation>Son %1 vaut « %2 », ce que Leadline ne lit pas en S-102.</translation>
    </message>
    <message>
        <source>Its startSequence, %1, does not fit its scanDirection, %2.</source>
        <translation>Son startSequence, %1, ne s&apos;accorde pas avec son scanDirection, %2.</translation>
    </message>
    <message>
        <source>Its depths are counted from the sea surface, and not from a datum.</source>
        <translation>Ses profondeurs sont comptées depuis la surface de la mer, et non depuis une référence verticale.</translation>
    </message>
    <message>
        <source>%1 of its %2 rows have no usable position or depth, such as %3</source>
        <translation>%1 de ses %2 lignes n&apos;ont pas de position ou de profondeur utilisable, par exemple %3</translation>
    </message>
    <message>
        <source>Rows left out because they lie at 0, 0, as those without a fix do: %1.</source>
        <translation>Lignes écartées car situées en 0, 0, comme celles sans position : %1.</translation>
    </message>
    <message>
        <source>Soundings left out because their value is zero: %1.</source>
        <translation>Sondes écartées car leur valeur est nulle : %1.</translation>
    </message>
    <message>
        <source>All its values are zero.</source>
        <translation>Toutes ses valeurs sont nulles.</translation>
    </message>
    <message>
        <source>Values of zero: %1, with %2 in a row up to %3, %4. A sounder that has lost the bottom writes such runs. They are charted unless you leave out zeros (--drop-zeros).</source>
        <translation>Valeurs nulles : %1, dont %2 à la suite jusqu&apos;à %3, %4. Un sondeur qui a perdu le fond écrit de telles suites. Elles sont portées sur la carte, sauf si vous écartez les zéros (--drop-zeros).</translation>
    </message>
    <message>
        <source>The survey spans too much of the globe for one chart that is true to scale. A chart can cover about 1,700 km each way.</source>
        <translation>Le levé couvre une trop grande partie du globe pour une seule carte fidèle à l&apos;échelle. Une carte peut couvrir environ 1 700 km dans chaque sens.</translation>
    </message>
    <message>
        <source>An area in degrees was chosen, but the file has no CRS.</source>
        <translation>Une zone en degrés a été choisie, mais le fichier n&apos;a pas de SCR.</translation>
    </message>
    <message>
        <source>Only the part from %1°, %2° to %3°, %4° is read.</source>
        <translation>Seule la partie de %1°, %2° à %3°, %4° est lue.</translation>
    </message>
    <message>
        <source>Its CRS is not understood: %1.</source>
        <translation>Son SCR n&apos;est pas compris : %1.</translation>
    </message>
    <message>
        <source>Its positions lie where %1 is used only if the northing is taken to come first.</source>
        <translation>Ses positions ne tombent dans la zone de %1 que si l&apos;ordonnée vient en premier.</translation>
    </message>
    <message>
        <source>the format</source>
        <translation>le format</translation>
    </message>
    <message>
        <source>It gives its depths two units: %1 m by &quot;%2&quot;, and %3 m by &quot;%4&quot;.</source>
        <translation>Il donne deux unités à ses profondeurs : %1 m d&apos;après « %2 », et %3 m d&apos;après « %4 ».</translation>
    </message>
    <message>
        <source>Depths are converted from units of %1 m, by &quot;%2&quot;.</source>
        <translation>Les profondeurs sont converties depuis des unités de %1 m, d&apos;après « %2 ».</translation>
    </message>
    <message>
        <source>The values have mixed signs (%1). With both signs, nothing says which is under water.</source>
        <translation>Les valeurs sont de signes mêlés (%1). Avec les deux signes, rien ne dit lequel est sous l&apos;eau.</translation>
    </message>
    <message>
        <source>Its format usually holds elevations, but with that sign no value (%1) is under water.</source>
        <translation>Son format contient d&apos;ordinaire des altitudes, mais avec ce signe aucune valeur (%1) n&apos;est sous l&apos;eau.</translation>
    </message>
    <message>
        <source>Its format fixes its values as depths. Leave the sign to the file.</source>
        <translation>Son format fait de ses valeurs des profondeurs. Laissez le signe au fichier.</translation>
    </message>
    <message>
        <source>Its format fixes its values as elevations. Leave the sign to the file.</source>
        <translation>Son format fait de ses valeurs des altitudes. Laissez le signe au fichier.</translation>
    </message>
    <message>
        <source>Its own sign is overridden.</source>
        <translation>Son propre signe est remplacé.</translation>
    </message>
    <message>
        <source>Its values are depths by &quot;%1&quot;, but elevations by &quot;%2&quot;.</source>
        <translation>Ses valeurs sont des profondeurs d&apos;après « %1 », mais des altitudes d&apos;après « %2 ».</translation>
    </message>
    <message>
        <source>Its values (%1) are depths by &quot;%2&quot;, but with that sign none is under water.</source>
        <translation>Ses valeurs (%1) sont des profondeurs d&apos;après « %2 », mais avec ce signe aucune n&apos;est sous l&apos;eau.</translation>
    </message>
    <message>
        <source>Its values (%1) are elevations by &quot;%2&quot;, but with that sign none is under water.</source>
        <translation>Ses valeurs (%1) sont des altitudes d&apos;après « %2 », mais avec ce signe aucune n&apos;est sous l&apos;eau.</translation>
    </message>
    <message>
        <source>Values are taken as depths, positive down, by &quot;%1&quot;.</source>
        <translation>Les valeurs sont prises comme des profondeurs, positives vers le bas, d&apos;après « %1 ».</translation>
    </message>
    <message>
        <source>Values are taken as elevations, positive up, by &quot;%1&quot;.</source>
        <translation>Les valeurs sont prises comme des altitudes, positives vers le haut, d&apos;après « %1 ».</translation>
    </message>
    <message>
        <source>Its heights are above the ellipsoid, which lies up to 100 m from the water. Give a datum offset, or name the datum that they are really on.</source>
        <translation>Ses hauteurs sont rapportées à l&apos;ellipsoïde, qui s&apos;écarte de l&apos;eau jusqu&apos;à 100 m. Donnez un décalage de référence, ou nommez la référence verticale sur laquelle elles sont réellement.</translation>
    </message>
    <message>
        <source>Its format fixes its sign and unit. Those chosen apply to the other files.</source>
        <translation>Son format fixe son signe et son unité. Ceux qui sont choisis s&apos;appliquent aux autres fichiers.</translation>
    </message>
    <message>
        <source>Its coordinates should be in degrees, but are too large to be degrees.</source>
        <translation>Ses coordonnées devraient être en degrés, mais sont trop grandes pour des degrés.</translation>
    </message>
    <message>
        <source>Its coordinates are longitudes and latitudes, but %1 is a projected CRS.</source>
        <translation>Ses coordonnées sont des longitudes et des latitudes, mais %1 est un SCR projeté.</translation>
    </message>
    <message>
        <source>Coordinates are converted from units of %1 m.</source>
        <translation>Les coordonnées sont converties depuis des unités de %1 m.</translation>
    </message>
    <message>
        <source>Cannot write %1: another program has it open. Close it there, or choose another name.</source>
        <translation>Impossible d’écrire %1 : il est ouvert dans un autre programme. Fermez-le, ou choisissez un autre nom.</translation>
    </message>
    <message>
        <source>No sounding lies in the area that was chosen.</source>
        <translation>Aucune sonde ne se trouve dans la zone choisie.</translation>
    </message>
    <message>
        <source>Stray soundings, apart from the survey and charted on their own: %1 (the first at %2, %3).</source>
        <translation>Sondes isolées, à l&apos;écart du levé et portées à part : %1 (la première en %2, %3).</translation>
    </message>
    <message>
        <source>The whole survey lies above high water, %1 m over datum. Check its sign. Heights on a land datum need a datum offset.</source>
        <translation>Tout le levé est au-dessus de la pleine mer, à %1 m sur le zéro. Vérifiez son signe. Des hauteurs sur une référence terrestre demandent un décalage de référence.</translation>
    </message>
    <message>
        <source>Ground above high water, which is set at %1 m over datum, is charted as land.</source>
        <translation>Le terrain au-dessus de la pleine mer, fixée à %1 m sur le zéro, est porté comme terre.</translation>
    </message>
    <message>
        <source>It has both points and commas in its numbers, so %1 could be either of two. Save it with one decimal mark and no thousands separators.</source>
        <translation>Ses nombres ont à la fois des points et des virgules, donc %1 a deux lectures. Enregistrez-le avec un seul séparateur décimal et sans séparateur de milliers.</translation>
    </message>
    <message>
        <source>The lines above its rows name the CRS %1.</source>
        <translation>Le texte au-dessus de ses lignes nomme le SCR %1.</translation>
    </message>
    <message>
        <source>line %1, &quot;%2&quot;.</source>
        <translation>la ligne %1, « %2 ».</translation>
    </message>
    <message>
        <source>The last row holds the sums of the others, and is left out.</source>
        <translation>La dernière ligne contient les sommes des autres, et est écartée.</translation>
    </message>
    <message>
        <source>Rows left out as totals or other summaries: %1 (lines %2).</source>
        <translation>Lignes écartées comme totaux ou autres résumés : %1 (lignes %2).</translation>
    </message>
    <message>
        <source>%1 is not a chart. To make one from a survey, use compile.</source>
        <translation>%1 n&apos;est pas une carte. Pour en faire une à partir d&apos;un levé, utilisez compile.</translation>
    </message>
    <message>
        <source>%1: stands for others too, none shoaler (dangers: %2)</source>
        <translation>%1&#xa0;: en représente aussi d&apos;autres, aucun moins profond (dangers&#xa0;: %2)</translation>
    </message>
    <message>
        <source>%1: charted at the %2 m that the survey measured on it</source>
        <translation>%1&#xa0;: porté aux %2 m que le levé y a mesurés</translation>
    </message>
    <message>
        <source>Disproved: %1</source>
        <translation>Infirmé&#xa0;: %1</translation>
    </message>
    <message>
        <source>That would change nothing but a protected zone. Lift its protection first.</source>
        <translation>Cela ne modifierait qu&apos;une zone protégée. Levez d&apos;abord sa protection.</translation>
    </message>
    <message>
        <source>Depth</source>
        <translation>Profondeur</translation>
    </message>
    <message>
        <source>Identifier</source>
        <translation>Identifiant</translation>
    </message>
    <message>
        <source>Measured</source>
        <translation>Mesuré</translation>
    </message>
    <message>
        <source>Role</source>
        <translation>Rôle</translation>
    </message>
    <message>
        <source>Cannot write %1: the new edition has not been made yet.</source>
        <translation>Impossible d&apos;écrire %1 : la nouvelle édition n&apos;est pas encore faite.</translation>
    </message>
    <message>
        <source>Cannot write %1: an update file needs an existing cell and a survey that updates it.</source>
        <translation>Impossible d&apos;écrire %1 : un fichier de mise à jour demande une cellule existante et un levé qui la met à jour.</translation>
    </message>
    <message>
        <source>Cannot write %1: this program draws no charts.</source>
        <translation>Impossible d&apos;écrire %1&#xa0;: ce programme ne dessine pas de cartes.</translation>
    </message>
    <message>
        <source>A channel of %1 m is closed: it is charted as drying, so all its depth is lost</source>
        <translation>Un chenal de %1 m est fermé : il est porté comme découvrant, toute sa profondeur est donc perdue</translation>
    </message>
    <message>
        <source>A channel of %1 m is closed: the chart promises %2 m, so %3 m is lost</source>
        <translation>Un chenal de %1 m est fermé : la carte promet %2 m, soit une perte de %3 m</translation>
    </message>
    <message>
        <source>A gap %1 m wide is left unsurveyed. If it is water, raise the widest gap (--max-gap)</source>
        <translation>Une lacune de %1 m de large reste non levée. Si c&apos;est de l&apos;eau, augmentez la lacune maximale (--max-gap)</translation>
    </message>
    <message>
        <source>Leadline&apos;s chart</source>
        <translation>Carte de Leadline</translation>
    </message>
    <message>
        <source>Existing chart</source>
        <translation>Carte existante</translation>
    </message>
    <message>
        <source>Updated chart</source>
        <translation>Carte mise à jour</translation>
    </message>
    <message>
        <source>The outline of the water applies to a survey, and there is only a chart.</source>
        <translation>Le contour du plan d&apos;eau s&apos;applique à un levé, et il n&apos;y a qu&apos;une carte.</translation>
    </message>
    <message>
        <source>An update needs an existing chart and a survey.</source>
        <translation>Une mise à jour demande une carte existante et un levé.</translation>
    </message>
    <message>
        <source>A chart in local metres cannot be updated: it has no place on the globe.</source>
        <translation>Une carte en mètres locaux ne peut pas être mise à jour&#xa0;: elle n&apos;a pas de place sur le globe.</translation>
    </message>
    <message>
        <source>That would leave the survey nothing to replace.</source>
        <translation>Le levé n&apos;aurait plus rien à remplacer.</translation>
    </message>
    <message>
        <source>Add a danger</source>
        <translation>Ajouter un danger</translation>
    </message>
    <message>
        <source>Add dangers</source>
        <translation>Ajouter des dangers</translation>
    </message>
    <message>
        <source>Disprove a danger</source>
        <translation>Infirmer un danger</translation>
    </message>
    <message>
        <source>Disprove a charted depth</source>
        <translation>Infirmer une profondeur de la carte</translation>
    </message>
    <message>
        <source>Cannot make the folder %1.</source>
        <translation>Impossible de créer le dossier %1.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a date. Give it as year, month and day, such as 2024-05-31.</source>
        <translation>« %1 » n&apos;est pas une date. Donnez l&apos;année, le mois et le jour, par exemple 2024-05-31.</translation>
    </message>
    <message>
        <source>An update is made at the chart&apos;s own scale, 1:%1.</source>
        <translation>Une mise à jour se fait à l&apos;échelle de la carte, 1:%1.</translation>
    </message>
    <message>
        <source>The survey ends before it starts.</source>
        <translation>Le levé se termine avant de commencer.</translation>
    </message>
    <message>
        <source>The date of issue needs its day, and must not be before that of the existing chart.</source>
        <translation>La date de publication doit comporter le jour, et ne pas précéder celle de la carte existante.</translation>
    </message>
    <message>
        <source>The survey does not lie inside the outline of the water.</source>
        <translation>Le levé n&apos;est pas à l&apos;intérieur du contour du plan d&apos;eau.</translation>
    </message>
    <message>
        <source>The shore is taken as depth 0, and the seabed is interpolated up to it.</source>
        <translation>La rive est prise à la profondeur 0, et le fond est interpolé jusqu&apos;à elle.</translation>
    </message>
    <message>
        <source>Soundings left out because they lie outside the water: %1.</source>
        <translation>Sondes écartées parce qu&apos;elles sont hors du plan d&apos;eau : %1.</translation>
    </message>
    <message>
        <source>Water that holds no sounding, or lies far from the survey, is not charted.</source>
        <translation>L&apos;eau qui ne contient aucune sonde, ou qui est loin du levé, n&apos;est pas cartographiée.</translation>
    </message>
    <message>
        <source>%1 m where the chart suggests %2 m</source>
        <translation>%1 m là où la carte laisse attendre %2 m</translation>
    </message>
    <message>
        <source>Candidate danger to navigation</source>
        <translation>Danger possible pour la navigation</translation>
    </message>
    <message>
        <source>Shoaler ground</source>
        <translation>Fond moins profond</translation>
    </message>
    <message>
        <source>Deeper ground</source>
        <translation>Fond plus profond</translation>
    </message>
    <message>
        <source>Charted depth that the survey does not support</source>
        <translation>Profondeur de la carte que le levé ne confirme pas</translation>
    </message>
    <message>
        <source>Old sounding kept</source>
        <translation>Ancienne sonde conservée</translation>
    </message>
    <message>
        <source>Old sounding removed</source>
        <translation>Ancienne sonde retirée</translation>
    </message>
    <message>
        <source>Drying area kept</source>
        <translation>Zone découvrante conservée</translation>
    </message>
    <message>
        <source>Drying area removed</source>
        <translation>Zone découvrante retirée</translation>
    </message>
    <message>
        <source>Danger removed</source>
        <translation>Danger retiré</translation>
    </message>
    <message>
        <source>The list of changes is written as .csv or .json, not as %1.</source>
        <translation>La liste des changements s&apos;écrit en .csv ou .json, et non sous le nom %1.</translation>
    </message>
    <message>
        <source>Rebuilding depth areas</source>
        <translation>Reconstruction des zones de profondeur</translation>
    </message>
    <message>
        <source>An area of the chart near the survey is not closed, or crosses itself. Check the chart.</source>
        <translation>Une zone de la carte proche du levé n&apos;est pas fermée, ou se recoupe. Contrôlez la carte.</translation>
    </message>
    <message>
        <source>Joining the survey to the chart</source>
        <translation>Raccordement du levé à la carte</translation>
    </message>
    <message>
        <source>The survey and the chart differ too much to be joined. An unsurveyed strip parts them for %1 m.</source>
        <translation>Le levé et la carte diffèrent trop pour être raccordés. Une bande non hydrographiée les sépare sur %1 m.</translation>
    </message>
    <message>
        <source>The chart&apos;s vertical datum is %1, but the survey&apos;s is %2. Import the survey with a datum offset that brings it to the chart&apos;s.</source>
        <translation>La référence verticale de la carte est %1, mais celle du levé est %2. Importez le levé avec un décalage qui le ramène à celle de la carte.</translation>
    </message>
    <message>
        <source>%1, where the survey has %2 m. It stays until it is disproved.</source>
        <translation>%1, là où le levé donne %2 m. Ce danger reste tant qu&apos;il n&apos;est pas infirmé.</translation>
    </message>
    <message>
        <source>Charted as drying, where the survey has up to %1 m. %2</source>
        <translation>Découvrant sur la carte, là où le levé donne jusqu&apos;à %1 m. %2</translation>
    </message>
    <message>
        <source>It stays, as the survey is not of full coverage.</source>
        <translation>Cela reste, car le levé n&apos;est pas à couverture totale.</translation>
    </message>
    <message>
        <source>It is removed, as the survey is of full coverage.</source>
        <translation>Cela est retiré, car le levé est à couverture totale.</translation>
    </message>
    <message>
        <source>Removed by hand.</source>
        <translation>Retiré à la main.</translation>
    </message>
    <message>
        <source>Removed by hand: %1</source>
        <translation>Retiré à la main : %1</translation>
    </message>
    <message>
        <source>%1, where the survey has %2 m</source>
        <translation>%1, là où le levé donne %2 m</translation>
    </message>
    <message>
        <source>Charted as %1 m, where the survey has %2 m. %3</source>
        <translation>%1 m sur la carte, là où le levé donne %2 m. %3</translation>
    </message>
    <message>
        <source>%1 m in an area dredged to %2 m</source>
        <translation>%1 m dans une zone draguée à %2 m</translation>
    </message>
    <message>
        <source>The survey lies off the chart: none of it is on the chart&apos;s water, within the area of replacement. Check its position and CRS.</source>
        <translation>Le levé est hors de la carte : rien n&apos;en est sur l&apos;eau de la carte, dans la zone de remplacement. Vérifiez sa position et son SCR.</translation>
    </message>
    <message>
        <source>Comparing the survey with the chart</source>
        <translation>Comparaison du levé avec la carte</translation>
    </message>
    <message>
        <source>The chart has no depth areas, so there is nothing to update.</source>
        <translation>La carte n&apos;a pas de zones de profondeur : il n&apos;y a rien à mettre à jour.</translation>
    </message>
    <message>
        <source>%1% of the survey lies beyond the chart&apos;s limit, and is not charted</source>
        <translation>%1 % du levé est au-delà de la limite de la carte, et n&apos;est pas cartographié</translation>
    </message>
    <message>
        <source>The least depth of %1 ha goes from %2 m to %3 m</source>
        <translation>La profondeur minimale de %1 ha passe de %2 m à %3 m</translation>
    </message>
    <message>
        <source>Charted as %1 m. It gives way to a shoaler figure or area.</source>
        <translation>%1 m sur la carte. Elle cède la place à une sonde ou une zone moins profonde.</translation>
    </message>
    <message>
        <source>The survey&apos;s dates were not given, so its zone of confidence has them as unknown.</source>
        <translation>Les dates du levé n&apos;ont pas été données : sa zone de confiance les indique comme inconnues.</translation>
    </message>
    <message>
        <source>Cannot write %1: the next update of this cell is %2.</source>
        <translation>Impossible d&apos;écrire %1 : la prochaine mise à jour de cette cellule est %2.</translation>
    </message>
    <message>
        <source>Cannot write %1: the survey changes nothing on the chart.</source>
        <translation>Impossible d&apos;écrire %1 : le levé ne change rien à la carte.</translation>
    </message>
    <message>
        <source>Readers will look for this update under the name %1.</source>
        <translation>Les lecteurs chercheront cette mise à jour sous le nom %1.</translation>
    </message>
    <message>
        <source>The update has %1 kB, and should stay under 50. Choose a few dangers, or issue a new edition.</source>
        <translation>La mise à jour fait %1 ko, et devrait rester sous 50. Choisissez quelques dangers, ou publiez une nouvelle édition.</translation>
    </message>
    <message>
        <source>Cannot write %1: only an S-57 cell has update files.</source>
        <translation>Impossible d&apos;écrire %1 : seule une cellule S-57 a des fichiers de mise à jour.</translation>
    </message>
    <message>
        <source>Survey against the existing chart</source>
        <translation>Levé comparé à la carte existante</translation>
    </message>
    <message>
        <source>Old edition</source>
        <translation>Ancienne édition</translation>
    </message>
    <message>
        <source>New edition</source>
        <translation>Nouvelle édition</translation>
    </message>
    <message>
        <source>These are the first %1 of %2. The list as CSV or JSON has all.</source>
        <translation>Ce sont les %1 premiers sur %2. La liste en CSV ou JSON les contient tous.</translation>
    </message>
    <message>
        <source>Changes from the old edition</source>
        <translation>Changements depuis l&apos;ancienne édition</translation>
    </message>
    <message>
        <source>The survey agrees with the chart.</source>
        <translation>Le levé concorde avec la carte.</translation>
    </message>
    <message>
        <source>Every hard finding and hidden shoal</source>
        <translation>Toutes les anomalies bloquantes et tous les hauts-fonds masqués</translation>
    </message>
    <message>
        <source>No.</source>
        <translation>N°</translation>
    </message>
    <message>
        <source>Least depth, m</source>
        <translation>Prof. min., m</translation>
    </message>
    <message>
        <source>Shoaler by, m</source>
        <translation>Écart, m</translation>
    </message>
    <message>
        <source>Position</source>
        <translation>Position</translation>
    </message>
    <message>
        <source>Description</source>
        <translation>Description</translation>
    </message>
    <message>
        <source>%1 (inherited)</source>
        <translation>%1 (héritée)</translation>
    </message>
    <message>
        <source>The worst findings, enlarged, with source soundings in blue</source>
        <translation>Les pires anomalies, agrandies, avec les sondes du levé en bleu</translation>
    </message>
    <message>
        <source>The worst findings, enlarged</source>
        <translation>Les pires anomalies, agrandies</translation>
    </message>
    <message>
        <source>Least depth %1 m</source>
        <translation>Profondeur minimale %1 m</translation>
    </message>
    <message>
        <source>Zones of confidence</source>
        <translation>Zones de confiance</translation>
    </message>
    <message>
        <source>PASSED only where updated: elsewhere, soundings are still shoaler than charted.</source>
        <translation>CONFORME seulement dans la partie mise à jour&#xa0;: ailleurs, des sondes restent moins profondes que la carte.</translation>
    </message>
    <message>
        <source>Inherited</source>
        <translation>Héritée</translation>
    </message>
    <message>
        <source>Depths in feet below an unknown datum</source>
        <translation>Profondeurs en pieds sous une référence inconnue</translation>
    </message>
    <message>
        <source>Depths in fathoms below an unknown datum</source>
        <translation>Profondeurs en brasses sous une référence inconnue</translation>
    </message>
    <message>
        <source>Depths in feet below %1</source>
        <translation>Profondeurs en pieds sous %1</translation>
    </message>
    <message>
        <source>Depths in fathoms below %1</source>
        <translation>Profondeurs en brasses sous %1</translation>
    </message>
    <message>
        <source>Subscripts are decimetres. Underlined figures are drying heights.</source>
        <translation>Les indices sont des décimètres. Les sondes soulignées sont des hauteurs découvrantes.</translation>
    </message>
    <message>
        <source>Depths are cut to whole feet. Underlined figures are drying heights.</source>
        <translation>Les profondeurs sont tronquées au pied. Les sondes soulignées sont des hauteurs découvrantes.</translation>
    </message>
    <message>
        <source>Subscripts are feet. Underlined figures are drying heights in feet.</source>
        <translation>Les indices sont des pieds. Les sondes soulignées sont des hauteurs découvrantes en pieds.</translation>
    </message>
    <message>
        <source>Green ground dries. Blue water may be shoaler than %1 m. Grey is not charted.</source>
        <translation>Le vert découvre. L&apos;eau bleue peut avoir moins de %1 m. Le gris n&apos;est pas cartographié.</translation>
    </message>
    <message>
        <source>Dashed contours are approximate.</source>
        <translation>Les isobathes en tirets sont approximatives.</translation>
    </message>
    <message>
        <source>Black figures are %1 m or less. Grey is not charted.</source>
        <translation>Les sondes noires valent %1 m ou moins. Le gris n&apos;est pas cartographié.</translation>
    </message>
    <message>
        <source>At true scale the chart takes %1 pages of this paper, and only a PDF holds several. Choose larger paper, or none.</source>
        <translation>À l&apos;échelle vraie, la carte prend %1 pages de ce papier, et seul un PDF en contient plusieurs. Choisissez un papier plus grand, ou aucun.</translation>
    </message>
    <message>
        <source>Wrote %1</source>
        <translation>%1 écrit</translation>
    </message>
    <message>
        <source>%1 is an update of an S-101 cell, which Leadline cannot apply. To read the cell as it was issued, copy its .000 file alone to another folder.</source>
        <translation>%1 est une mise à jour d’une cellule S-101, que Leadline ne sait pas appliquer. Pour lire la cellule telle qu’elle a été publiée, copiez son fichier .000 seul dans un autre dossier.</translation>
    </message>
    <message>
        <source>it does not say which cell it is</source>
        <translation>il ne dit pas de quelle cellule il s’agit</translation>
    </message>
    <message>
        <source>This S-101 cell is shown with the classes and attributes of S-57.</source>
        <translation>Cette cellule S-101 est affichée avec les classes et les attributs de S-57.</translation>
    </message>
    <message>
        <source>record %1 refers to one that is missing</source>
        <translation>l’enregistrement %1 renvoie à un autre qui manque</translation>
    </message>
    <message>
        <source>%1 is not a chart, but a dataset of %2.</source>
        <translation>%1 n’est pas une carte, mais un jeu de données de %2.</translation>
    </message>
    <message>
        <source>the origin or the steps of its coordinates are not those of S-101</source>
        <translation>l’origine ou le pas de ses coordonnées ne sont pas ceux de S-101</translation>
    </message>
    <message>
        <source>it holds %1 of its %2 features</source>
        <translation>il contient %1 de ses %2 objets</translation>
    </message>
    <message>
        <source>The soundings of %1 are not depths in metres.</source>
        <translation>Les sondes de %1 ne sont pas des profondeurs en mètres.</translation>
    </message>
    <message>
        <source>The cell names two datums for its depths. That of its SoundingDatum areas was taken, as an ECDIS does, and not that of its CRS.</source>
        <translation>La cellule nomme deux références verticales pour ses profondeurs. Celle de ses zones SoundingDatum a été retenue, comme le fait un ECDIS, et non celle de son SCR.</translation>
    </message>
    <message>
        <source>No SoundingDatum area names a datum, so that of the cell&apos;s CRS was taken.</source>
        <translation>Aucune zone SoundingDatum ne nomme de référence verticale ; celle du SCR de la cellule a donc été retenue.</translation>
    </message>
    <message>
        <source>The edges of feature %1 (%2) are not in the order of its rings.</source>
        <translation>Les arcs de l’objet %1 (%2) ne sont pas dans l’ordre de ses anneaux.</translation>
    </message>
    <message>
        <source>the field %1 is not as S-101 has it in a base cell</source>
        <translation>le champ %1 n’est pas tel que S-101 le définit dans une cellule de base</translation>
    </message>
    <message>
        <source>%1 is an S-101 cell, where one of S-57 is needed.</source>
        <translation>%1 est une cellule S-101, alors qu’il faut une cellule S-57.</translation>
    </message>
    <message>
        <source>A catalogue cannot list %1: rename it, with letters from A to Z and digits.</source>
        <translation>Un catalogue ne peut pas lister %1 : renommez-le avec des lettres de A à Z et des chiffres.</translation>
    </message>
    <message>
        <source>%1 is not the catalogue of an S-57 exchange set.</source>
        <translation>%1 n’est pas le catalogue d’un lot d’échange S-57.</translation>
    </message>
    <message>
        <source>%1 lists a file outside its folder: %2</source>
        <translation>%1 liste un fichier hors de son dossier : %2</translation>
    </message>
    <message>
        <source>Some soundings were flagged as shoaler than their area, and S-101 has no such flag. Check the new cell to find them.</source>
        <translation>Certaines sondes étaient signalées comme moins profondes que leur zone, et S-101 n’a pas cette indication. Contrôlez la nouvelle cellule pour les trouver.</translation>
    </message>
    <message>
        <source>It holds only bathymetry, land, dangers and meta features, with their main attributes. Left out: %1.</source>
        <translation>Elle ne contient que la bathymétrie, la terre, les dangers et les méta-objets, avec leurs principaux attributs. Omis : %1.</translation>
    </message>
    <message>
        <source>The features of S-101 were given the nearest classes of S-57. The result is not a valid ENC.</source>
        <translation>Les objets S-101 ont reçu les classes S-57 les plus proches. Le résultat n’est pas une ENC valide.</translation>
    </message>
    <message>
        <source>The copy is unsigned: no signature of the original holds for it.</source>
        <translation>La copie n’est pas signée : aucune signature de l’original ne vaut pour elle.</translation>
    </message>
    <message>
        <source>the %1 m contour of %2 ends on the border, and %3 does not continue it</source>
        <translation>l’isobathe de %1 m de %2 s’arrête à la limite, et %3 ne la prolonge pas</translation>
    </message>
    <message>
        <source>both cells have the same sounding</source>
        <translation>les deux cellules ont la même sonde</translation>
    </message>
    <message>
        <source>figures overlap across the border</source>
        <translation>des chiffres se chevauchent de part et d’autre de la limite</translation>
    </message>
    <message>
        <source>%1 shows at least %2 m where %3 is shoaler</source>
        <translation>%1 indique au moins %2 m là où %3 est moins profonde</translation>
    </message>
    <message>
        <source>%1 shows at least %2 m where %3 has a shoaler sounding</source>
        <translation>%1 indique au moins %2 m là où %3 a une sonde moins profonde</translation>
    </message>
    <message>
        <source>%1 shows at least %2 m where %3 promises less</source>
        <translation>%1 indique au moins %2 m là où %3 en promet moins</translation>
    </message>
    <message>
        <source>%1 shows water where %2 has land</source>
        <translation>%1 indique de l’eau là où %2 a de la terre</translation>
    </message>
    <message>
        <source>both cells chart the same ground</source>
        <translation>les deux cellules couvrent la même zone</translation>
    </message>
    <message>
        <source>the depth areas differ across the border</source>
        <translation>les zones de profondeur diffèrent de part et d’autre de la limite</translation>
    </message>
    <message>
        <source>both cells chart the same ground for one navigational purpose</source>
        <translation>les deux cellules couvrent la même zone pour un même type de navigation</translation>
    </message>
    <message>
        <source>%1 has soundings that %2 lacks</source>
        <translation>%1 a des sondes qui manquent à %2</translation>
    </message>
    <message>
        <source>%1 holds neither CATALOG.031 nor a cell.</source>
        <translation>%1 ne contient ni CATALOG.031 ni cellule.</translation>
    </message>
    <message>
        <source>there is no catalogue, so no checksum was checked</source>
        <translation>il n’y a pas de catalogue ; aucune somme de contrôle n’a donc été vérifiée</translation>
    </message>
    <message>
        <source>%1 states no scale.</source>
        <translation>%1 n’indique pas d’échelle.</translation>
    </message>
    <message>
        <source>Reading the cells</source>
        <translation>Lecture des cellules</translation>
    </message>
    <message>
        <source>the catalogue has no checksum for it</source>
        <translation>le catalogue n’a pas de somme de contrôle pour ce fichier</translation>
    </message>
    <message>
        <source>its checksum is %1, and the catalogue says %2</source>
        <translation>sa somme de contrôle est %1, et le catalogue indique %2</translation>
    </message>
    <message>
        <source>Checking checksums</source>
        <translation>Vérification des sommes de contrôle</translation>
    </message>
    <message>
        <source>the catalogue lists it, but it is missing</source>
        <translation>le catalogue le liste, mais il manque</translation>
    </message>
    <message>
        <source>its limits in the catalogue are not those of its coverage</source>
        <translation>ses limites dans le catalogue ne sont pas celles de sa couverture</translation>
    </message>
    <message>
        <source>the catalogue does not list it, so it has no checksum</source>
        <translation>le catalogue ne le liste pas ; il n’a donc pas de somme de contrôle</translation>
    </message>
    <message>
        <source>Comparing the cells</source>
        <translation>Comparaison des cellules</translation>
    </message>
    <message>
        <source>%1 is not a folder of cells.</source>
        <translation>%1 n’est pas un dossier de cellules.</translation>
    </message>
    <message>
        <source>Writing the catalogue</source>
        <translation>Écriture du catalogue</translation>
    </message>
    <message>
        <source>An S-101 cell cannot lie across 180 degrees.</source>
        <translation>Une cellule S-101 ne peut pas chevaucher le méridien 180.</translation>
    </message>
    <message>
        <source>An S-101 cell needs a coverage, and this chart has none.</source>
        <translation>Une cellule S-101 exige une couverture, et cette carte n’en a pas.</translation>
    </message>
    <message>
        <source>Part of the chart has a vertical datum of its own, which Leadline cannot write to S-101. Write S-57 or a GeoPackage.</source>
        <translation>Une partie de la carte a sa propre référence verticale, que Leadline ne sait pas écrire en S-101. Écrivez du S-57 ou un GeoPackage.</translation>
    </message>
    <message>
        <source>S-101 does not allow the scale 1:%1. The nearest that it does: %2. Compile the chart at such a scale, or write S-57, under a name that does not start with 101.</source>
        <translation>S-101 n’autorise pas l’échelle 1:%1. Les plus proches qu’elle autorise : %2. Compilez la carte à une telle échelle, ou écrivez du S-57, sous un nom qui ne commence pas par 101.</translation>
    </message>
    <message>
        <source>S-101 must name the datum of the depths, and this chart&apos;s is unknown.</source>
        <translation>S-101 doit nommer la référence des profondeurs, et celle de cette carte est inconnue.</translation>
    </message>
    <message>
        <source>S-101 does not list %1 as a datum of depths.</source>
        <translation>S-101 ne compte pas %1 parmi les références des profondeurs.</translation>
    </message>
    <message>
        <source>Name the survey&apos;s datum with --datum or in the import options: MLLW, LAT, MSL, MLW, MLWS, or &quot;local datum&quot; for any other. Or write S-57, under a name that does not start with 101.</source>
        <translation>Nommez la référence verticale du levé avec --datum ou dans les options d’import : MLLW, LAT, MSL, MLW, MLWS, ou « local datum » pour toute autre. Ou écrivez du S-57, sous un nom qui ne commence pas par 101.</translation>
    </message>
    <message>
        <source>This S-101 cell is not a certified ENC. No validator has seen Leadline&apos;s S-101 cells, and they are unsigned and have no catalogue, so an ECDIS will not load them.</source>
        <translation>Cette cellule S-101 n’est pas une ENC certifiée. Aucun validateur n’a vu les cellules S-101 de Leadline ; elles ne sont pas signées et n’ont pas de catalogue, si bien qu’un ECDIS ne les chargera pas.</translation>
    </message>
    <message>
        <source>Its name should be 101, a producer code of four characters, and up to ten capitals or digits, such as 101AA00HARBOUR.000.</source>
        <translation>Son nom devrait être 101, un code producteur de quatre caractères, puis au plus dix majuscules ou chiffres, par exemple 101AA00HARBOUR.000.</translation>
    </message>
    <message>
        <source>It is larger than the 10 MB that S-101 allows. Export a smaller extent.</source>
        <translation>Elle dépasse les 10 Mo qu’autorise S-101. Exportez une emprise plus petite.</translation>
    </message>
    <message>
        <source>Its system of buoyage is unknown. Choose it in the Chart panel, or with --buoyage.</source>
        <translation>Son système de balisage est inconnu. Choisissez-le dans le panneau Carte, ou avec --buoyage.</translation>
    </message>
    <message>
        <source>some vertices are closer than 0.3 mm (places: %1, the first at %2)</source>
        <translation>certains sommets sont à moins de 0,3 mm (endroits : %1, le premier à %2)</translation>
    </message>
    <message>
        <source>the system of buoyage (MARSYS) is left unknown; choose it in the Chart panel, or with --buoyage</source>
        <translation>le système de balisage (MARSYS) reste inconnu ; choisissez-le dans le panneau Carte, ou avec --buoyage</translation>
    </message>
    <message>
        <source>No other check was made. Checks 1012 and 1016 need a catalogue file, which is written for a whole exchange set.</source>
        <translation>Aucun autre contrôle n’a été fait. Les contrôles 1012 et 1016 exigent un fichier catalogue, qui s’écrit pour tout un lot d’échange.</translation>
    </message>
    <message>
        <source>Wrong checksums</source>
        <translation>Sommes de contrôle erronées</translation>
    </message>
    <message>
        <source>Missing or damaged files</source>
        <translation>Fichiers manquants ou endommagés</translation>
    </message>
    <message>
        <source>More water at a smaller scale</source>
        <translation>Plus d’eau à une échelle plus petite</translation>
    </message>
    <message>
        <source>Mismatches at borders</source>
        <translation>Discordances aux limites</translation>
    </message>
    <message>
        <source>Overlapping cells</source>
        <translation>Cellules qui se chevauchent</translation>
    </message>
    <message>
        <source>Soundings only at a smaller scale</source>
        <translation>Sondes présentes seulement à une échelle plus petite</translation>
    </message>
    <message>
        <source>Figures at borders</source>
        <translation>Chiffres aux limites</translation>
    </message>
    <message>
        <source>Catalogue</source>
        <translation>Catalogue</translation>
    </message>
    <message>
        <source>Cells: %1; right checksums: %2 of %3</source>
        <translation>Cellules : %1 ; sommes de contrôle justes : %2 sur %3</translation>
    </message>
    <message>
        <source>Borders: %1; contour ends matched on them: %2 of %3</source>
        <translation>Limites : %1 ; extrémités d’isobathes qui s’y raccordent : %2 sur %3</translation>
    </message>
    <message>
        <source>Pairs of cells compared between scales: %1</source>
        <translation>Paires de cellules comparées entre échelles : %1</translation>
    </message>
    <message>
        <source>Cannot write %1: the findings of an exchange set go to .csv or .json.</source>
        <translation>Impossible d’écrire %1 : les anomalies d’un lot d’échange vont dans un .csv ou un .json.</translation>
    </message>
    <message>
        <source>S-57 has no place for these attributes, which were left out: %1.</source>
        <translation>S-57 n’a pas de place pour ces attributs, qui ont été omis : %1.</translation>
    </message>
    <message>
        <source>&quot;buoyage&quot; must be one of: %1.</source>
        <translation>« buoyage » doit être l’une de ces valeurs : %1.</translation>
    </message>
    <message>
        <source>The source %1 is missing or has changed since the plan was made. Run the series again.</source>
        <translation>La source %1 est absente ou a changé depuis l’établissement du plan. Relancez la série.</translation>
    </message>
    <message>
        <source>The cell was edited in %1 coordinates, and the series is now in %2 ones.</source>
        <translation>La cellule a été modifiée en coordonnées %1, et la série est maintenant en %2.</translation>
    </message>
    <message>
        <source>The soundings span no area, and are charted as figures alone.</source>
        <translation>Les sondes ne couvrent aucune surface et sont portées seules sur la carte.</translation>
    </message>
    <message>
        <source>%1 is missing, and says which steps of %2 are edits. Put it back, or move the project away.</source>
        <translation>%1 est absent ; il indique quelles étapes de %2 sont des modifications. Remettez-le, ou déplacez le projet.</translation>
    </message>
    <message>
        <source>%1 holds no series.</source>
        <translation>%1 ne contient aucune série.</translation>
    </message>
    <message>
        <source>%1 is damaged or not the plan of a series (%2).</source>
        <translation>%1 est endommagé ou n’est pas le plan d’une série (%2).</translation>
    </message>
    <message>
        <source>Waiting for another job</source>
        <translation>Attente d’une autre tâche</translation>
    </message>
    <message>
        <source>At 1:%1 the side of a cell must be from %2° to %3°, and not %4°.</source>
        <translation>Au 1:%1, le côté d’une cellule doit aller de %2° à %3°, et non %4°.</translation>
    </message>
    <message>
        <source>A series needs a scale, such as 22000.</source>
        <translation>Une série a besoin d’une échelle, par exemple 22000.</translation>
    </message>
    <message>
        <source>Give one cell size, or one for each scale.</source>
        <translation>Donnez une seule taille de cellule, ou une par échelle.</translation>
    </message>
    <message>
        <source>Each scale needs a band of its own, and none is left for 1:%1.</source>
        <translation>Chaque échelle a besoin de sa propre catégorie de navigation, et il n’en reste aucune pour le 1:%1.</translation>
    </message>
    <message>
        <source>There is not enough memory.</source>
        <translation>La mémoire est insuffisante.</translation>
    </message>
    <message>
        <source>Leadline failed: %1</source>
        <translation>Leadline a échoué : %1</translation>
    </message>
    <message>
        <source>To do</source>
        <translation>À faire</translation>
    </message>
    <message>
        <source>Out of date</source>
        <translation>Périmée</translation>
    </message>
    <message>
        <source>At work</source>
        <translation>En cours</translation>
    </message>
    <message>
        <source>Failed</source>
        <translation>Échec</translation>
    </message>
    <message>
        <source>No water</source>
        <translation>Sans eau</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>Terminée</translation>
    </message>
    <message>
        <source>Its job was stopped.</source>
        <translation>Sa tâche a été arrêtée.</translation>
    </message>
    <message>
        <source>Looking for changes</source>
        <translation>Recherche des changements</translation>
    </message>
    <message>
        <source>It needs %1, of the larger scale, which is not done.</source>
        <translation>Elle a besoin de %1, à plus grande échelle, qui n’est pas terminée.</translation>
    </message>
    <message>
        <source>%1 has no seabed to edit.</source>
        <translation>%1 n’a pas de fond à modifier.</translation>
    </message>
    <message>
        <source>A series needs survey files with a CRS.</source>
        <translation>Une série a besoin de fichiers de levé dotés d’un SCR.</translation>
    </message>
    <message>
        <source>A series of several scales needs generalising, which makes them consistent.</source>
        <translation>Une série à plusieurs échelles a besoin de la généralisation, qui les rend cohérentes.</translation>
    </message>
    <message>
        <source>The values of %1 and %2 have opposite signs, and nothing says which is under water.</source>
        <translation>Les valeurs de %1 et de %2 sont de signes opposés, et rien n’indique lequel est sous l’eau.</translation>
    </message>
    <message>
        <source>Two cells would be named %1. Choose larger cells.</source>
        <translation>Deux cellules s’appelleraient %1. Choisissez des cellules plus grandes.</translation>
    </message>
    <message>
        <source>Planning the cells</source>
        <translation>Planification des cellules</translation>
    </message>
    <message>
        <source>No sounding lies under high water in the area that was chosen.</source>
        <translation>Aucune sonde n’est sous la pleine mer dans la zone choisie.</translation>
    </message>
    <message>
        <source>%1 is damaged. The next run makes it again.</source>
        <translation>%1 est endommagé. La prochaine exécution le refera.</translation>
    </message>
    <message>
        <source>%1 is a file, and a series is written to a folder.</source>
        <translation>%1 est un fichier, or une série s’écrit dans un dossier.</translation>
    </message>
    <message>
        <source>%1 exists already, and is not part of a series. Choose another folder.</source>
        <translation>%1 existe déjà et ne fait pas partie d’une série. Choisissez un autre dossier.</translation>
    </message>
    <message>
        <source>Another run is at work in %1.</source>
        <translation>Une autre exécution est en cours dans %1.</translation>
    </message>
    <message>
        <source>%1 files</source>
        <translation>%1 fichiers</translation>
    </message>
    <message>
        <source>It has no CRS, and the cells of a series are laid out in degrees.</source>
        <translation>Il n’a pas de SCR, or les cellules d’une série sont définies en degrés.</translation>
    </message>
    <message>
        <source>Slurm&apos;s sbatch is not on the PATH. The local engine needs nothing.</source>
        <translation>La commande sbatch de Slurm n’est pas dans le PATH. Le moteur local n’a besoin de rien.</translation>
    </message>
    <message>
        <source>Slurm did not take the job: %1</source>
        <translation>Slurm n’a pas accepté la tâche : %1</translation>
    </message>
    <message>
        <source>Waiting for Slurm</source>
        <translation>Attente de Slurm</translation>
    </message>
    <message>
        <source>The last step did not finish. The jobs&apos; logs are in %1. Run the series again.</source>
        <translation>La dernière étape n’a pas abouti. Les journaux des tâches sont dans %1. Relancez la série.</translation>
    </message>
    <message>
        <source>Cells of %1° at 1:%2, in band %3; %4</source>
        <translation>Cellules de %1° au 1:%2, catégorie %3 ; %4</translation>
    </message>
    <message>
        <source>Findings in the cells: hard: %1; warnings: %2; notices: %3</source>
        <translation>Anomalies dans les cellules : bloquantes : %1 ; avertissements : %2 ; remarques : %3</translation>
    </message>
    <message>
        <source>The set is not complete. Run the series again to make the rest.</source>
        <translation>Le lot n’est pas complet. Relancez la série pour faire le reste.</translation>
    </message>
    <message>
        <source>It would take %1 MB, and a cell may take 5. Choose a cell size of %2° or less.</source>
        <translation>Elle occuperait %1 Mo, et une cellule est limitée à 5. Choisissez une taille de cellule de %2° au plus.</translation>
    </message>
    <message>
        <source>Joining the cell to its neighbours</source>
        <translation>Raccordement de la cellule à ses voisines</translation>
    </message>
    <message>
        <source>UNSAFE: hard findings: %1. The first: %2.</source>
        <translation>NON SÛRE : anomalies bloquantes : %1. La première : %2.</translation>
    </message>
</context>
<context>
    <name>leadline::AttributeCard</name>
    <message>
        <source>Features at the clicked place</source>
        <translation>Objets à l&apos;endroit cliqué</translation>
    </message>
    <message>
        <source>Close the attributes</source>
        <translation>Fermer les attributs</translation>
    </message>
</context>
<context>
    <name>leadline::BackdropField</name>
    <message>
        <source>Backdrop…</source>
        <translation>Fond…</translation>
    </message>
    <message>
        <source>Show a scanned chart or an aerial photograph under the lines and figures</source>
        <translation>Afficher une carte numérisée ou une photographie aérienne sous les lignes et les sondes</translation>
    </message>
    <message>
        <source>Backdrop</source>
        <translation>Image de fond</translation>
    </message>
    <message>
        <source>Georeferenced pictures (%1)</source>
        <translation>Images géoréférencées (%1)</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>Tous les fichiers (*)</translation>
    </message>
    <message>
        <source>Opacity of the backdrop</source>
        <translation>Opacité de l’image de fond</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Retirer</translation>
    </message>
    <message>
        <source>Remove the backdrop</source>
        <translation>Retirer l’image de fond</translation>
    </message>
</context>
<context>
    <name>leadline::CellBrowser</name>
    <message>
        <source>Scale</source>
        <translation>Échelle</translation>
    </message>
    <message>
        <source>Cells</source>
        <translation>Cellules</translation>
    </message>
    <message>
        <source>Cell</source>
        <translation>Cellule</translation>
    </message>
    <message>
        <source>State</source>
        <translation>État</translation>
    </message>
    <message>
        <source>Hard</source>
        <translation>Bloquante</translation>
    </message>
    <message>
        <source>Warnings</source>
        <translation>Avertissements</translation>
    </message>
    <message>
        <source>Notices</source>
        <translation>Remarques</translation>
    </message>
    <message>
        <source>Findings</source>
        <translation>Anomalies</translation>
    </message>
    <message>
        <source>1:%1; cells: %2</source>
        <translation>1:%1 ; cellules : %2</translation>
    </message>
    <message>
        <source>%1, edited</source>
        <translation>%1, modifiée</translation>
    </message>
</context>
<context>
    <name>leadline::ChartPanel</name>
    <message>
        <source>Scale 1:</source>
        <translation>Échelle 1:</translation>
    </message>
    <message>
        <source>Levels</source>
        <translation>Niveaux</translation>
    </message>
    <message>
        <source>Safety contour</source>
        <translation>Isobathe de sécurité</translation>
    </message>
    <message>
        <source> m</source>
        <translation> m</translation>
    </message>
    <message>
        <source>Widest gap</source>
        <translation>Lacune maximale</translation>
    </message>
    <message>
        <source>Scale 1:%1</source>
        <translation>Échelle 1:%1</translation>
    </message>
    <message>
        <source>Contour depths in metres, such as 2, 5, 10. Leave it empty for the usual series of the scale.</source>
        <translation>Profondeurs des isobathes en mètres, avec un point décimal, par exemple 2, 5.5, 10. Laissez vide pour la série usuelle de l’échelle.</translation>
    </message>
    <message>
        <source>automatic</source>
        <translation>automatique</translation>
    </message>
    <message>
        <source>The widest gap between soundings that the chart bridges. Enter 0 to follow the survey&apos;s pattern.</source>
        <translation>La plus grande lacune entre sondes que la carte comble. Saisissez 0 pour suivre la trame du levé.</translation>
    </message>
    <message>
        <source>%L1 soundings from %2 to %3 m</source>
        <translation>%L1 sondes de %2 à %3 m</translation>
    </message>
    <message>
        <source>%L1 vertices in the surface</source>
        <translation>%L1 sommets dans la surface</translation>
    </message>
    <message>
        <source>Profile</source>
        <translation>Profil</translation>
    </message>
    <message>
        <source>Land</source>
        <translation>Terre</translation>
    </message>
    <message>
        <source>Protected zones</source>
        <translation>Zones protégées</translation>
    </message>
    <message>
        <source>Title</source>
        <translation>Titre</translation>
    </message>
    <message>
        <source>Producer code</source>
        <translation>Code producteur</translation>
    </message>
    <message>
        <source>Confidence</source>
        <translation>Confiance</translation>
    </message>
    <message>
        <source>Sources and Import Options…</source>
        <translation>Sources et options d’import…</translation>
    </message>
    <message>
        <source>Show and check the existing chart</source>
        <translation>Afficher et contrôler la carte existante</translation>
    </message>
    <message>
        <source>Switch it off to see the chart that Leadline makes instead</source>
        <translation>Décochez pour voir à la place la carte faite par Leadline</translation>
    </message>
    <message>
        <source>An office&apos;s rules for levels, rounding, legibility and the spacing of soundings</source>
        <translation>Les règles d’un service pour les niveaux, l’arrondi, la lisibilité et l’espacement des sondes</translation>
    </message>
    <message>
        <source>From a File…</source>
        <translation>Depuis un fichier…</translation>
    </message>
    <message>
        <source>Load Profile</source>
        <translation>Charger un profil</translation>
    </message>
    <message>
        <source>Profiles (*.toml)</source>
        <translation>Profils (*.toml)</translation>
    </message>
    <message>
        <source>Zone of confidence</source>
        <translation>Zone de confiance</translation>
    </message>
    <message>
        <source>The survey&apos;s zone of confidence (CATZOC)</source>
        <translation>La zone de confiance du levé (CATZOC)</translation>
    </message>
    <message>
        <source>Unassessed</source>
        <translation>Non évaluée</translation>
    </message>
    <message>
        <source>Load Land</source>
        <translation>Charger la terre</translation>
    </message>
    <message>
        <source>Load land</source>
        <translation>Charger la terre</translation>
    </message>
    <message>
        <source>Clear land</source>
        <translation>Effacer la terre</translation>
    </message>
    <message>
        <source>Load…</source>
        <translation>Charger…</translation>
    </message>
    <message>
        <source>Clear</source>
        <translation>Effacer</translation>
    </message>
    <message>
        <source>Chart the whole survey</source>
        <translation>Cartographier tout le levé</translation>
    </message>
    <message>
        <source>Crop</source>
        <translation>Recadrer</translation>
    </message>
    <message>
        <source>Chart only what is in view. Soundings just outside still count.</source>
        <translation>Ne cartographier que ce qui est visible. Les sondes juste au-delà comptent toujours.</translation>
    </message>
    <message>
        <source>Whole</source>
        <translation>Entière</translation>
    </message>
    <message>
        <source>Load Protected Zones</source>
        <translation>Charger des zones protégées</translation>
    </message>
    <message>
        <source>Load protected zones</source>
        <translation>Charger des zones protégées</translation>
    </message>
    <message>
        <source>Vector files and ENCs (%1)</source>
        <translation>Fichiers vectoriels et ENC (%1)</translation>
    </message>
    <message>
        <source>High water</source>
        <translation>Pleine mer</translation>
    </message>
    <message>
        <source>Water</source>
        <translation>Plan d&apos;eau</translation>
    </message>
    <message>
        <source>Extent</source>
        <translation>Emprise</translation>
    </message>
    <message>
        <source>Dangers</source>
        <translation>Dangers</translation>
    </message>
    <message>
        <source>not set</source>
        <translation>non définie</translation>
    </message>
    <message>
        <source>The height of high water above chart datum. Higher ground is land; lower ground dries.</source>
        <translation>La hauteur de la pleine mer au-dessus du zéro hydrographique. Plus haut, c&apos;est la terre ; plus bas, le terrain découvre.</translation>
    </message>
    <message>
        <source>Load the Outline of the Water</source>
        <translation>Charger le contour du plan d&apos;eau</translation>
    </message>
    <message>
        <source>Load water</source>
        <translation>Charger le plan d&apos;eau</translation>
    </message>
    <message>
        <source>Clear water</source>
        <translation>Effacer le plan d&apos;eau</translation>
    </message>
    <message>
        <source>The outline of a lake or harbour. Outside is land, and the shore is depth 0.</source>
        <translation>Le contour d&apos;un lac ou d&apos;un port. L&apos;extérieur est la terre, et la rive est à la profondeur 0.</translation>
    </message>
    <message>
        <source>Crop the chart</source>
        <translation>Recadrer la carte</translation>
    </message>
    <message>
        <source>Load Wrecks, Rocks and Obstructions</source>
        <translation>Charger des épaves, roches et obstructions</translation>
    </message>
    <message>
        <source>Tables, vector files and ENCs (%1)</source>
        <translation>Tables, fichiers vectoriels et ENC (%1)</translation>
    </message>
    <message>
        <source>Load dangers</source>
        <translation>Charger des dangers</translation>
    </message>
    <message>
        <source>The chart&apos;s depth areas: %L1; soundings: %L2; dangers: %L3</source>
        <translation>Zones de profondeur de la carte&#xa0;: %L1&#xa0;; sondes&#xa0;: %L2&#xa0;; dangers&#xa0;: %L3</translation>
    </message>
    <message>
        <source>Buoyage</source>
        <translation>Balisage</translation>
    </message>
    <message>
        <source>System of buoyage</source>
        <translation>Système de balisage</translation>
    </message>
    <message>
        <source>Unknown</source>
        <translation>Inconnu</translation>
    </message>
    <message>
        <source>No system</source>
        <translation>Aucun système</translation>
    </message>
</context>
<context>
    <name>leadline::ChartView</name>
    <message>
        <source>Chart</source>
        <translation>Carte</translation>
    </message>
    <message>
        <source>Shoaler than measured</source>
        <translation>Moins profond que mesuré</translation>
    </message>
    <message>
        <source>%1 m or more</source>
        <translation>%1 m ou plus</translation>
    </message>
    <message>
        <source>Go to Position</source>
        <translation>Aller à une position</translation>
    </message>
    <message>
        <source>&amp;Position</source>
        <translation>&amp;Position</translation>
    </message>
    <message>
        <source>%1 is far off the chart.</source>
        <translation>%1 est loin de la carte.</translation>
    </message>
    <message>
        <source>&amp;Go to Position…</source>
        <translation>Aller à une p&amp;osition…</translation>
    </message>
    <message>
        <source>&amp;Copy Position</source>
        <translation>Cop&amp;ier la position</translation>
    </message>
    <message>
        <source>That of the pointer, or else of the middle of the chart view</source>
        <translation>Celle du pointeur, ou sinon du centre de la vue de la carte</translation>
    </message>
    <message>
        <source>G&amp;rid Coordinates</source>
        <translation>Coordonnées pro&amp;jetées</translation>
    </message>
</context>
<context>
    <name>leadline::ComparePanel</name>
    <message>
        <source>Save…</source>
        <translation>Enregistrer…</translation>
    </message>
    <message>
        <source>Cell size and buffer radius of the other methods</source>
        <translation>Taille de cellule et rayon du tampon des autres méthodes</translation>
    </message>
    <message>
        <source>Cell </source>
        <translation>Cellule </translation>
    </message>
    <message>
        <source> mm</source>
        <translation> mm</translation>
    </message>
    <message>
        <source>Progress of the comparison</source>
        <translation>Progression de la comparaison</translation>
    </message>
    <message>
        <source>Sounding less surface, m</source>
        <translation>Sonde moins surface, m</translation>
    </message>
    <message>
        <source>Methods</source>
        <translation>Méthodes</translation>
    </message>
    <message>
        <source>Save the Comparison</source>
        <translation>Enregistrer la comparaison</translation>
    </message>
    <message>
        <source>Report as PDF (*.pdf)</source>
        <translation>Rapport en PDF (*.pdf)</translation>
    </message>
    <message>
        <source>Table as CSV (*.csv)</source>
        <translation>Tableau en CSV (*.csv)</translation>
    </message>
    <message>
        <source>Table as JSON (*.json)</source>
        <translation>Tableau en JSON (*.json)</translation>
    </message>
    <message>
        <source>Wrote %1</source>
        <translation>%1 écrit</translation>
    </message>
    <message>
        <source>Least %1 m, median %2 m, greatest %3 m; soundings shoaler than the surface: %4</source>
        <translation>Minimum %1 m, médiane %2 m, maximum %3 m&#xa0;; sondes moins profondes que la surface&#xa0;: %4</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Annuler</translation>
    </message>
    <message>
        <source>Compare</source>
        <translation>Comparer</translation>
    </message>
    <message>
        <source>Makes this chart&apos;s contours by six other methods, and checks them all.</source>
        <translation>Trace les isobathes de cette carte par six autres méthodes, et les contrôle toutes.</translation>
    </message>
    <message>
        <source>Methods can only be compared on a survey.</source>
        <translation>Les méthodes ne peuvent être comparées que sur un levé.</translation>
    </message>
    <message>
        <source>The project has changed since this comparison.</source>
        <translation>Le projet a changé depuis cette comparaison.</translation>
    </message>
    <message>
        <source>Select another method to see its contours and unsafe soundings.</source>
        <translation>Sélectionnez une autre méthode pour voir ses isobathes et ses sondes hors sécurité.</translation>
    </message>
</context>
<context>
    <name>leadline::Document</name>
    <message>
        <source>%1: on</source>
        <translation>%1&#xa0;: activé</translation>
    </message>
    <message>
        <source>%1: off</source>
        <translation>%1&#xa0;: désactivé</translation>
    </message>
    <message>
        <source>If you print it all the same, every page will say so.</source>
        <translation>Si vous l’imprimez malgré tout, chaque page le mentionnera.</translation>
    </message>
    <message>
        <source>At true scale the chart takes %1 pages of this paper.</source>
        <translation>À l’échelle réelle, la carte occupe %1 pages de ce papier.</translation>
    </message>
    <message>
        <source>Print</source>
        <translation>Imprimer</translation>
    </message>
    <message>
        <source>Print Anyway</source>
        <translation>Imprimer quand même</translation>
    </message>
    <message>
        <source>Disprove</source>
        <translation>Infirmer</translation>
    </message>
    <message>
        <source>What search showed that it is not there?</source>
        <translation>Quelle recherche a montré son absence&#xa0;?</translation>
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
        <translation>Rayon d’anneau</translation>
    </message>
    <message>
        <source>Least radius of a ring</source>
        <translation>Rayon minimal d’une isobathe fermée</translation>
    </message>
    <message>
        <source>Line distance</source>
        <translation>Écart des lignes</translation>
    </message>
    <message>
        <source>Least distance between lines</source>
        <translation>Distance minimale entre lignes</translation>
    </message>
    <message>
        <source>Aggregation</source>
        <translation>Agrégation</translation>
    </message>
    <message>
        <source>Distance at which shoals merge</source>
        <translation>Distance à laquelle les hauts-fonds fusionnent</translation>
    </message>
    <message>
        <source>Generalise</source>
        <translation>Généraliser</translation>
    </message>
    <message>
        <source>Features</source>
        <translation>Formes</translation>
    </message>
    <message>
        <source>Feature</source>
        <translation>Forme</translation>
    </message>
    <message>
        <source>Least</source>
        <translation>Min.</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>Haut.</translation>
    </message>
    <message>
        <source>mm²</source>
        <translation>mm²</translation>
    </message>
    <message>
        <source>Metres above or below its boundary</source>
        <translation>Mètres au-dessus ou au-dessous de sa limite</translation>
    </message>
    <message>
        <source>Area on the chart</source>
        <translation>Aire sur la carte</translation>
    </message>
    <message>
        <source>Larger scales to agree with</source>
        <translation>Échelles plus grandes à respecter</translation>
    </message>
    <message>
        <source>The scales of other charts of this survey, such as 5000, 10000. This chart shows no deeper water than they do.</source>
        <translation>Les échelles d’autres cartes de ce levé, par exemple 5000, 10000. Cette carte ne montre pas plus d’eau qu’elles.</translation>
    </message>
    <message>
        <source>Larger scales</source>
        <translation>Échelles plus grandes</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a scale larger than the chart&apos;s own.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas une échelle plus grande que celle de la carte.</translation>
    </message>
    <message>
        <source>Fill a depression</source>
        <translation>Combler une dépression</translation>
    </message>
    <message>
        <source>Move the boundary one line&apos;s distance towards deep water</source>
        <translation>Déplacer la limite d’un écart de ligne vers les eaux profondes</translation>
    </message>
    <message>
        <source>Merge eminences of one level</source>
        <translation>Fusionner des éminences de même niveau</translation>
    </message>
    <message>
        <source>Enlarge an eminence and keep one ring, with the depth of its shoalest</source>
        <translation>Agrandir une éminence et ne garder qu’une isobathe, à la profondeur de la moins profonde</translation>
    </message>
    <message>
        <source>Fill the narrow bays of the boundary</source>
        <translation>Combler les anses étroites de la limite</translation>
    </message>
    <message>
        <source>Give an eminence more room around its least depth</source>
        <translation>Donner à une éminence plus de place autour de sa profondeur minimale</translation>
    </message>
    <message>
        <source>Give the boundary of an eminence the next shoaler level</source>
        <translation>Donner à la limite d’une éminence le niveau moins profond suivant</translation>
    </message>
    <message>
        <source>Apply to the selected features</source>
        <translation>Appliquer aux formes sélectionnées</translation>
    </message>
    <message>
        <source>%1, %2 m</source>
        <translation>%1, %2 m</translation>
    </message>
    <message>
        <source>Surveyed patch</source>
        <translation>Secteur levé</translation>
    </message>
    <message>
        <source>Show channels</source>
        <translation>Afficher les chenaux</translation>
    </message>
    <message>
        <source>Show the centre lines of the channels while this panel is open</source>
        <translation>Afficher l&apos;axe des chenaux tant que ce panneau est ouvert</translation>
    </message>
    <message>
        <source>Least depth, or the controlling depth of a channel, in metres</source>
        <translation>Profondeur minimale, ou profondeur limitante d&apos;un chenal, en mètres</translation>
    </message>
    <message>
        <source>Channel, %1 m</source>
        <translation>Chenal, %1 m</translation>
    </message>
    <message>
        <source>%1 m long and at least %2 m wide. Controlling depth: %3 m</source>
        <translation>%1 m de long et au moins %2 m de large. Profondeur limitante : %3 m</translation>
    </message>
    <message>
        <source>Channels: %1</source>
        <translation>Chenaux : %1</translation>
    </message>
</context>
<context>
    <name>leadline::Files</name>
    <message>
        <source>Autosave failed: %1</source>
        <translation>Échec de l’enregistrement automatique&#xa0;: %1</translation>
    </message>
    <message>
        <source>Synthetic demo</source>
        <translation>Démo synthétique</translation>
    </message>
    <message>
        <source>Open either one project or the files of one survey.</source>
        <translation>Ouvrez soit un projet, soit les fichiers d’un levé.</translation>
    </message>
    <message>
        <source>Scale</source>
        <translation>Échelle</translation>
    </message>
    <message>
        <source>Saved %1</source>
        <translation>%1 enregistré</translation>
    </message>
    <message>
        <source>Exported %1</source>
        <translation>%1 exporté</translation>
    </message>
    <message>
        <source>If you export it all the same, the file will say so.</source>
        <translation>Si vous l’exportez malgré tout, le fichier le mentionnera.</translation>
    </message>
    <message>
        <source>Export Anyway</source>
        <translation>Exporter quand même</translation>
    </message>
    <message>
        <source>The survey differs from the one saved, so the steps were replayed on it. Review the chart.</source>
        <translation>Le levé diffère de celui enregistré&#xa0;: les étapes y ont été rejouées. Révisez la carte.</translation>
    </message>
    <message>
        <source>Relinked; the chart is verified.</source>
        <translation>Source reliée&#xa0;; la carte est vérifiée.</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>Tous les fichiers (*)</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Ouvrir</translation>
    </message>
    <message>
        <source>Save Project</source>
        <translation>Enregistrer le projet</translation>
    </message>
    <message>
        <source>Leadline project (*.leadline)</source>
        <translation>Projet Leadline (*.leadline)</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Exporter</translation>
    </message>
    <message>
        <source>Chart as GeoPackage (*.gpkg)</source>
        <translation>Carte en GeoPackage (*.gpkg)</translation>
    </message>
    <message>
        <source>Chart as a folder of Shapefiles (*.shp)</source>
        <translation>Carte en dossier de Shapefiles (*.shp)</translation>
    </message>
    <message>
        <source>Chart as GeoJSON (*.geojson)</source>
        <translation>Carte en GeoJSON (*.geojson)</translation>
    </message>
    <message>
        <source>Chart as a picture (*.png)</source>
        <translation>Carte en image (*.png)</translation>
    </message>
    <message>
        <source>Soundings as CSV (*.csv)</source>
        <translation>Sondes en CSV (*.csv)</translation>
    </message>
    <message>
        <source>Surface as XYZ (*.xyz)</source>
        <translation>Surface en XYZ (*.xyz)</translation>
    </message>
    <message>
        <source>Surface as GeoTIFF (*.tif)</source>
        <translation>Surface en GeoTIFF (*.tif)</translation>
    </message>
    <message>
        <source>Surface as PLY (*.ply)</source>
        <translation>Surface en PLY (*.ply)</translation>
    </message>
    <message>
        <source>Relink %1</source>
        <translation>Relier %1</translation>
    </message>
    <message>
        <source>Replay on Another Survey</source>
        <translation>Rejouer sur un autre levé</translation>
    </message>
    <message>
        <source>Change the sources</source>
        <translation>Changer les sources</translation>
    </message>
    <message>
        <source>Surveys, charts and projects (%1)</source>
        <translation>Levés, cartes et projets (%1)</translation>
    </message>
    <message>
        <source>Surveys and charts (%1)</source>
        <translation>Levés et cartes (%1)</translation>
    </message>
    <message>
        <source>Import</source>
        <translation>Importer</translation>
    </message>
    <message>
        <source>Chart as an S-57 cell (*.000)</source>
        <translation>Carte en cellule S-57 (*.000)</translation>
    </message>
    <message>
        <source>Chart as DXF (*.dxf)</source>
        <translation>Carte en DXF (*.dxf)</translation>
    </message>
    <message>
        <source>Sheet as PDF (*.pdf)</source>
        <translation>Feuille en PDF (*.pdf)</translation>
    </message>
    <message>
        <source>Sheet as SVG (*.svg)</source>
        <translation>Feuille en SVG (*.svg)</translation>
    </message>
    <message>
        <source>Waiting for a file to be written…</source>
        <translation>En attente de l’écriture d’un fichier…</translation>
    </message>
    <message>
        <source>Cancelled: the file was not written.</source>
        <translation>Annulé : le fichier n’a pas été écrit.</translation>
    </message>
    <message>
        <source>%1 is open in another window. This is a copy of it, to be saved under another name.</source>
        <translation>%1 est ouvert dans une autre fenêtre. Ceci en est une copie, à enregistrer sous un autre nom.</translation>
    </message>
    <message>
        <source>The chart is checked, and not updated. %1</source>
        <translation>La carte est contrôlée, mais pas mise à jour. %1</translation>
    </message>
    <message>
        <source>%1 is open in another window. Close it there, or save under another name.</source>
        <translation>%1 est ouvert dans une autre fenêtre. Fermez-le, ou enregistrez sous un autre nom.</translation>
    </message>
    <message>
        <source>%1 was changed by another program after it was opened here. Saving over it loses those changes.</source>
        <translation>%1 a été modifié par un autre programme depuis son ouverture ici. L’écraser fera perdre ces modifications.</translation>
    </message>
    <message>
        <source>Save As…</source>
        <translation>Enregistrer sous…</translation>
    </message>
    <message>
        <source>Overwrite</source>
        <translation>Écraser</translation>
    </message>
    <message>
        <source>Convert a Chart</source>
        <translation>Convertir une carte</translation>
    </message>
    <message>
        <source>Charts (%1)</source>
        <translation>Cartes (%1)</translation>
    </message>
    <message>
        <source>Convert To</source>
        <translation>Convertir en</translation>
    </message>
    <message>
        <source>Update a chart</source>
        <translation>Mettre une carte à jour</translation>
    </message>
    <message>
        <source>Choose a Chart and Its New Survey</source>
        <translation>Choisir une carte et son nouveau levé</translation>
    </message>
    <message>
        <source>Choose the New Survey</source>
        <translation>Choisir le nouveau levé</translation>
    </message>
    <message>
        <source>Choose the Chart to Update</source>
        <translation>Choisir la carte à mettre à jour</translation>
    </message>
    <message>
        <source>Chart as an S-101 cell (101*.000)</source>
        <translation>Carte en cellule S-101 (101*.000)</translation>
    </message>
</context>
<context>
    <name>leadline::FindingsFilterBar</name>
    <message>
        <source>Filter</source>
        <translation>Filtrer</translation>
    </message>
    <message>
        <source>Severity</source>
        <translation>Gravité</translation>
    </message>
    <message>
        <source>Any severity</source>
        <translation>Toute gravité</translation>
    </message>
    <message>
        <source>No notices</source>
        <translation>Sans remarques</translation>
    </message>
    <message>
        <source>Hard only</source>
        <translation>Bloquantes</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>État</translation>
    </message>
    <message>
        <source>Any status</source>
        <translation>Tout état</translation>
    </message>
    <message>
        <source>New</source>
        <translation>Nouvelle</translation>
    </message>
    <message>
        <source>Inherited</source>
        <translation>Héritée</translation>
    </message>
    <message>
        <source>Not accepted</source>
        <translation>Non acceptée</translation>
    </message>
    <message>
        <source>Accepted</source>
        <translation>Acceptées</translation>
    </message>
    <message>
        <source>Place</source>
        <translation>Lieu</translation>
    </message>
    <message>
        <source>Anywhere</source>
        <translation>Partout</translation>
    </message>
    <message>
        <source>In view</source>
        <translation>Dans la vue</translation>
    </message>
    <message>
        <source>On the survey</source>
        <translation>Sur le levé</translation>
    </message>
</context>
<context>
    <name>leadline::FindingsModel</name>
    <message>
        <source>Inherited</source>
        <translation>Héritée</translation>
    </message>
    <message>
        <source>New</source>
        <translation>Nouvelle</translation>
    </message>
    <message>
        <source>Severity</source>
        <translation>Gravité</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Type</translation>
    </message>
    <message>
        <source>Depth, m</source>
        <translation>Profondeur, m</translation>
    </message>
    <message>
        <source>Shoaler by</source>
        <translation>Écart</translation>
    </message>
    <message>
        <source>Position</source>
        <translation>Position</translation>
    </message>
    <message>
        <source>Origin</source>
        <translation>Origine</translation>
    </message>
    <message>
        <source>Accepted</source>
        <translation>Acceptées</translation>
    </message>
    <message>
        <source>Description</source>
        <translation>Description</translation>
    </message>
</context>
<context>
    <name>leadline::FindingsPanel</name>
    <message>
        <source>Fix this</source>
        <translation>Corriger</translation>
    </message>
    <message>
        <source>Restore safety</source>
        <translation>Rétablir la sécurité</translation>
    </message>
    <message>
        <source>Findings</source>
        <translation>Anomalies</translation>
    </message>
    <message>
        <source>Put the selected finding right</source>
        <translation>Corriger l’anomalie sélectionnée</translation>
    </message>
    <message>
        <source>Lift everything that edits left deeper than measured</source>
        <translation>Rehausser tout ce que les modifications ont laissé plus profond que mesuré</translation>
    </message>
    <message>
        <source>No chart is open.</source>
        <translation>Aucune carte n’est ouverte.</translation>
    </message>
    <message>
        <source>Unverified: safety cannot be checked until the survey is relinked.</source>
        <translation>Non vérifiée&#xa0;: la sécurité ne peut pas être contrôlée tant que le levé n’est pas relié.</translation>
    </message>
    <message>
        <source>Preview: safety and topology only.</source>
        <translation>Aperçu&#xa0;: sécurité et topologie seulement.</translation>
    </message>
    <message>
        <source>Out of date. Press F5 to update.</source>
        <translation>Périmé. Appuyez sur F5 pour actualiser.</translation>
    </message>
    <message>
        <source>Safety is checked; legibility follows…</source>
        <translation>Sécurité contrôlée&#xa0;; la lisibilité suit…</translation>
    </message>
    <message>
        <source>Out of date; checking…</source>
        <translation>Périmé&#xa0;; contrôle en cours…</translation>
    </message>
    <message>
        <source>Up to date: nothing found.</source>
        <translation>À jour&#xa0;: rien à signaler.</translation>
    </message>
    <message>
        <source>Up to date.</source>
        <translation>À jour.</translation>
    </message>
    <message>
        <source>Sort by: %1</source>
        <translation>Trier par : %1</translation>
    </message>
    <message>
        <source>%L1 of %L2 are shown.</source>
        <translation>%L1 affichées sur %L2.</translation>
    </message>
    <message>
        <source>Preview.</source>
        <translation>Aperçu.</translation>
    </message>
</context>
<context>
    <name>leadline::HistoryPanel</name>
    <message>
        <source>Steps</source>
        <translation>Étapes</translation>
    </message>
    <message>
        <source>Untick a step to make the chart without it.</source>
        <translation>Décochez une étape pour faire la carte sans elle.</translation>
    </message>
    <message>
        <source>Remove Step</source>
        <translation>Supprimer l’étape</translation>
    </message>
    <message>
        <source>As opened</source>
        <translation>À l’ouverture</translation>
    </message>
    <message>
        <source>Changes</source>
        <translation>Changements</translation>
    </message>
    <message>
        <source>Switch on: %1</source>
        <translation>Activer : %1</translation>
    </message>
    <message>
        <source>Switch off: %1</source>
        <translation>Désactiver : %1</translation>
    </message>
    <message>
        <source>Remove: %1</source>
        <translation>Supprimer : %1</translation>
    </message>
    <message>
        <source>The steps have changed meanwhile. Choose the step again.</source>
        <translation>Les étapes ont changé entre-temps. Choisissez l’étape à nouveau.</translation>
    </message>
</context>
<context>
    <name>leadline::ImportDialog</name>
    <message>
        <source>%L1 soundings from %2 to %3 m deep, over %4 by %5 m. CRS: %6.</source>
        <translation>%L1 sondes de %2 à %3 m de profondeur, sur %4 × %5 m. SCR&#xa0;: %6.</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Retirer</translation>
    </message>
    <message>
        <source>Read all files of this type alike</source>
        <translation>Lire de même tous les fichiers de ce type</translation>
    </message>
    <message>
        <source>Import</source>
        <translation>Importer</translation>
    </message>
    <message>
        <source>The first rows of the file</source>
        <translation>Les premières lignes du fichier</translation>
    </message>
    <message>
        <source>What is read</source>
        <translation>Ce qui est lu</translation>
    </message>
    <message>
        <source>Leave out the far-off strays</source>
        <translation>Écarter les sondes isolées lointaines</translation>
    </message>
    <message>
        <source>File</source>
        <translation>Fichier</translation>
    </message>
    <message>
        <source>Add…</source>
        <translation>Ajouter…</translation>
    </message>
    <message>
        <source>Add Files</source>
        <translation>Ajouter des fichiers</translation>
    </message>
    <message>
        <source>Surveys and charts (%1)</source>
        <translation>Levés et cartes (%1)</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>Tous les fichiers (*)</translation>
    </message>
    <message>
        <source>Soundings far from all the rest, ringed in the thumbnail: %1. They are charted unless you leave them out.</source>
        <translation>Sondes éloignées de toutes les autres, cerclées sur la vignette&#xa0;: %1. Elles sont portées sur la carte sauf si vous les écartez.</translation>
    </message>
    <message>
        <source>Under CRS, type &quot;degrees&quot;, &quot;local&quot;, or a name or code.</source>
        <translation>Sous SCR, tapez «&#xa0;degrés&#xa0;», «&#xa0;local&#xa0;», un nom ou un code.</translation>
    </message>
    <message>
        <source>Choose other columns, or leave out the unusable rows.</source>
        <translation>Choisissez d&apos;autres colonnes, ou écartez les lignes inutilisables.</translation>
    </message>
    <message>
        <source>Under Part in degrees, type its west, south, east and north.</source>
        <translation>Sous Partie en degrés, saisissez son ouest, son sud, son est et son nord.</translation>
    </message>
</context>
<context>
    <name>leadline::ImportForm</name>
    <message>
        <source>plain metres</source>
        <translation>simples mètres</translation>
    </message>
    <message>
        <source>WGS 84 longitude and latitude in degrees</source>
        <translation>longitude et latitude WGS 84, en degrés</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automatique</translation>
    </message>
    <message>
        <source>It is an existing chart, to view and check</source>
        <translation>C’est une carte existante, à afficher et contrôler</translation>
    </message>
    <message>
        <source>Layer</source>
        <translation>Couche</translation>
    </message>
    <message>
        <source>Easting or longitude</source>
        <translation>Est ou longitude</translation>
    </message>
    <message>
        <source>Northing or latitude</source>
        <translation>Nord ou latitude</translation>
    </message>
    <message>
        <source>Depth or elevation</source>
        <translation>Profondeur ou altitude</translation>
    </message>
    <message>
        <source>Coherence</source>
        <translation>Cohérence</translation>
    </message>
    <message>
        <source>CRS</source>
        <translation>SCR</translation>
    </message>
    <message>
        <source>From the file, or type to search</source>
        <translation>Selon le fichier, ou chercher</translation>
    </message>
    <message>
        <source>Sign</source>
        <translation>Signe</translation>
    </message>
    <message>
        <source>From the file</source>
        <translation>Selon le fichier</translation>
    </message>
    <message>
        <source>Depths: positive is down</source>
        <translation>Profondeurs&#xa0;: positif vers le bas</translation>
    </message>
    <message>
        <source>Elevations: positive is up</source>
        <translation>Altitudes&#xa0;: positif vers le haut</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>Unité</translation>
    </message>
    <message>
        <source>Metres</source>
        <translation>Mètres</translation>
    </message>
    <message>
        <source>Feet</source>
        <translation>Pieds</translation>
    </message>
    <message>
        <source>Fathoms</source>
        <translation>Brasses</translation>
    </message>
    <message>
        <source> m</source>
        <translation> m</translation>
    </message>
    <message>
        <source>Datum offset</source>
        <translation>Décalage vertical</translation>
    </message>
    <message>
        <source>The height of chart datum above the file&apos;s datum. It is added to every depth.</source>
        <translation>La hauteur du zéro des cartes au-dessus de la référence du fichier. Elle est ajoutée à chaque profondeur.</translation>
    </message>
    <message>
        <source>Vertical datum</source>
        <translation>Référence verticale</translation>
    </message>
    <message>
        <source>It supersedes the others where they overlap</source>
        <translation>Il remplace les autres là où ils se recouvrent</translation>
    </message>
    <message>
        <source>Decimetres</source>
        <translation>Décimètres</translation>
    </message>
    <message>
        <source>Centimetres</source>
        <translation>Centimètres</translation>
    </message>
    <message>
        <source>Millimetres</source>
        <translation>Millimètres</translation>
    </message>
    <message>
        <source>Part in degrees</source>
        <translation>Partie en degrés</translation>
    </message>
    <message>
        <source>All, or west, south, east, north</source>
        <translation>Tout, ou ouest, sud, est, nord</translation>
    </message>
    <message>
        <source>Leave out unusable rows, however many</source>
        <translation>Écarter les lignes inutilisables, quel que soit leur nombre</translation>
    </message>
    <message>
        <source>Leave out zeros, which stand for no bottom</source>
        <translation>Écarter les zéros, qui signifient « pas de fond »</translation>
    </message>
    <message>
        <source>Accept a ballpark datum shift</source>
        <translation>Accepter une transformation géodésique approximative</translation>
    </message>
</context>
<context>
    <name>leadline::IndexView</name>
    <message>
        <source>Map of the cells</source>
        <translation>Carte des cellules</translation>
    </message>
    <message>
        <source>Findings: %1</source>
        <translation>Anomalies : %1</translation>
    </message>
    <message>
        <source>Choose a folder, a survey and the scales. Plan then shows the cells.</source>
        <translation>Choisissez un dossier, un levé et les échelles. Planifier affiche ensuite les cellules.</translation>
    </message>
</context>
<context>
    <name>leadline::JobRunner</name>
    <message>
        <source>There is not enough memory. Nothing was changed.</source>
        <translation>La mémoire est insuffisante. Rien n’a été modifié.</translation>
    </message>
    <message>
        <source>Leadline failed: %1. Nothing was changed.</source>
        <translation>Échec de Leadline&#xa0;: %1. Rien n’a été modifié.</translation>
    </message>
</context>
<context>
    <name>leadline::LayersPanel</name>
    <message>
        <source>Lift of the strongest colour</source>
        <translation>Rehaussement de la couleur la plus forte</translation>
    </message>
    <message>
        <source>up to </source>
        <translation>jusqu’à </translation>
    </message>
    <message>
        <source> m</source>
        <translation> m</translation>
    </message>
    <message>
        <source>Day</source>
        <translation>Jour</translation>
    </message>
    <message>
        <source>Dusk</source>
        <translation>Crépuscule</translation>
    </message>
    <message>
        <source>Night</source>
        <translation>Nuit</translation>
    </message>
    <message>
        <source>Charted soundings</source>
        <translation>Sondes de la carte</translation>
    </message>
    <message>
        <source>Findings</source>
        <translation>Anomalies</translation>
    </message>
    <message>
        <source>Source soundings</source>
        <translation>Sondes du levé</translation>
    </message>
    <message>
        <source>TIN</source>
        <translation>TIN</translation>
    </message>
    <message>
        <source>Hillshade</source>
        <translation>Ombrage</translation>
    </message>
    <message>
        <source>Raw contours</source>
        <translation>Isobathes brutes</translation>
    </message>
    <message>
        <source>Lift map</source>
        <translation>Rehaussement</translation>
    </message>
    <message>
        <source>Palette</source>
        <translation>Palette</translation>
    </message>
    <message>
        <source>There is no 3D view, because OpenGL is not available.</source>
        <translation>Pas de vue 3D, car OpenGL n’est pas disponible.</translation>
    </message>
    <message>
        <source>Measured seabed under the edited one (3D)</source>
        <translation>Fond mesuré sous le fond modifié (3D)</translation>
    </message>
    <message>
        <source>Vertical exaggeration</source>
        <translation>Exagération verticale</translation>
    </message>
    <message>
        <source>Difference from the soundings</source>
        <translation>Écart aux sondes</translation>
    </message>
    <message>
        <source>Change of the strongest colour</source>
        <translation>Écart de la couleur la plus forte</translation>
    </message>
    <message>
        <source>Paper</source>
        <translation>Papier</translation>
    </message>
    <message>
        <source>Change from the chart</source>
        <translation>Écart à la carte</translation>
    </message>
    <message>
        <source>Area of replacement and candidate dangers</source>
        <translation>Zone remplacée et dangers possibles</translation>
    </message>
    <message>
        <source>Plane at the safety depth (3D)</source>
        <translation>Plan à la profondeur de sécurité (3D)</translation>
    </message>
</context>
<context>
    <name>leadline::LeaveGuard</name>
    <message>
        <source>Save the changes to %1?</source>
        <translation>Enregistrer les modifications de %1&#xa0;?</translation>
    </message>
</context>
<context>
    <name>leadline::LogPanel</name>
    <message>
        <source>Generalising log</source>
        <translation>Journal de généralisation</translation>
    </message>
    <message>
        <source>Contour</source>
        <translation>Isobathe</translation>
    </message>
    <message>
        <source>%1, %2 m: %3</source>
        <translation>%1, %2 m&#xa0;: %3</translation>
    </message>
</context>
<context>
    <name>leadline::MainWindow</name>
    <message>
        <source>Commands</source>
        <translation>Commandes</translation>
    </message>
    <message>
        <source>Relink…</source>
        <translation>Relier…</translation>
    </message>
    <message>
        <source>Until it is relinked, the chart is unverified and cannot be edited.</source>
        <translation>Tant qu’elle n’est pas reliée, la carte n’est pas vérifiée et ne peut pas être modifiée.</translation>
    </message>
    <message>
        <source>History</source>
        <translation>Historique</translation>
    </message>
    <message>
        <source>Chart</source>
        <translation>Carte</translation>
    </message>
    <message>
        <source>Smoothing</source>
        <translation>Lissage</translation>
    </message>
    <message>
        <source>Features</source>
        <translation>Formes</translation>
    </message>
    <message>
        <source>Soundings</source>
        <translation>Sondes</translation>
    </message>
    <message>
        <source>Simplify</source>
        <translation>Simplifier</translation>
    </message>
    <message>
        <source>Findings</source>
        <translation>Anomalies</translation>
    </message>
    <message>
        <source>Review</source>
        <translation>Révision</translation>
    </message>
    <message>
        <source>Layers</source>
        <translation>Couches</translation>
    </message>
    <message>
        <source>Log</source>
        <translation>Journal</translation>
    </message>
    <message>
        <source>Compare Methods</source>
        <translation>Comparer les méthodes</translation>
    </message>
    <message>
        <source>Profile</source>
        <translation>Profil</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Fichier</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>&amp;Ouvrir…</translation>
    </message>
    <message>
        <source>A survey of one or more files, or a project</source>
        <translation>Un levé d’un ou de plusieurs fichiers, ou un projet</translation>
    </message>
    <message>
        <source>Open &amp;Recent</source>
        <translation>Fichiers &amp;récents</translation>
    </message>
    <message>
        <source>Open &amp;Demo</source>
        <translation>Ouvrir la &amp;démo</translation>
    </message>
    <message>
        <source>Replay on Another Sur&amp;vey…</source>
        <translation>Rejouer sur un autre le&amp;vé…</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>&amp;Enregistrer</translation>
    </message>
    <message>
        <source>Save &amp;As…</source>
        <translation>Enregistrer &amp;sous…</translation>
    </message>
    <message>
        <source>&amp;Export…</source>
        <translation>E&amp;xporter…</translation>
    </message>
    <message>
        <source>The chart, its soundings or the surface</source>
        <translation>La carte, ses sondes ou la surface</translation>
    </message>
    <message>
        <source>&amp;Print…</source>
        <translation>&amp;Imprimer…</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>&amp;Quitter</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>É&amp;dition</translation>
    </message>
    <message>
        <source>&amp;Cancel</source>
        <translation>&amp;Abandonner</translation>
    </message>
    <message>
        <source>&amp;Smooth</source>
        <translation>&amp;Lisser</translation>
    </message>
    <message>
        <source>Smooth the whole seabed by the passes set in the Smoothing panel</source>
        <translation>Lisser tout le fond selon le nombre de passes du panneau Lissage</translation>
    </message>
    <message>
        <source>&amp;Densify</source>
        <translation>&amp;Densifier</translation>
    </message>
    <message>
        <source>&amp;Tools</source>
        <translation>&amp;Outils</translation>
    </message>
    <message>
        <source>&amp;Check</source>
        <translation>&amp;Contrôle</translation>
    </message>
    <message>
        <source>&amp;Next Finding</source>
        <translation>Anomalie &amp;suivante</translation>
    </message>
    <message>
        <source>&amp;Previous Finding</source>
        <translation>Anomalie &amp;précédente</translation>
    </message>
    <message>
        <source>&amp;Restore Safety</source>
        <translation>&amp;Rétablir la sécurité</translation>
    </message>
    <message>
        <source>&amp;Compare Methods</source>
        <translation>&amp;Comparer les méthodes</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>Affic&amp;hage</translation>
    </message>
    <message>
        <source>Zoom &amp;In</source>
        <translation>Zoom a&amp;vant</translation>
    </message>
    <message>
        <source>Zoom &amp;Out</source>
        <translation>Zoom a&amp;rrière</translation>
    </message>
    <message>
        <source>&amp;Whole Chart</source>
        <translation>&amp;Toute la carte</translation>
    </message>
    <message>
        <source>&amp;True Scale</source>
        <translation>É&amp;chelle réelle</translation>
    </message>
    <message>
        <source>Show the chart as large as it would be printed</source>
        <translation>Afficher la carte à sa taille d’impression</translation>
    </message>
    <message>
        <source>&amp;3D View</source>
        <translation>Vue &amp;3D</translation>
    </message>
    <message>
        <source>&amp;Link Views</source>
        <translation>&amp;Lier les vues</translation>
    </message>
    <message>
        <source>The 3D camera follows the chart, and the reverse</source>
        <translation>La caméra 3D suit la carte, et inversement</translation>
    </message>
    <message>
        <source>Look from &amp;Above</source>
        <translation>Vue de &amp;dessus</translation>
    </message>
    <message>
        <source>Look from the &amp;South</source>
        <translation>Vue du &amp;sud</translation>
    </message>
    <message>
        <source>&amp;Panels</source>
        <translation>&amp;Panneaux</translation>
    </message>
    <message>
        <source>&amp;Reset Layout</source>
        <translation>&amp;Réinitialiser la disposition</translation>
    </message>
    <message>
        <source>&amp;Full Screen</source>
        <translation>Pl&amp;ein écran</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>&amp;Aide</translation>
    </message>
    <message>
        <source>&amp;About Leadline</source>
        <translation>À &amp;propos de Leadline</translation>
    </message>
    <message>
        <source>Leadline %1

Turns hydrographic surveys into the bathymetry of nautical charts.

Free software under the GNU General Public License, version 3 or later.</source>
        <translation>Leadline %1

Tire des levés hydrographiques la bathymétrie des cartes marines.

Logiciel libre sous licence publique générale GNU, version 3 ou ultérieure.

Cette traduction est automatique.</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>Annuler</translation>
    </message>
    <message>
        <source>Redo</source>
        <translation>Rétablir</translation>
    </message>
    <message>
        <source>Panel: %1</source>
        <translation>Panneau&#xa0;: %1</translation>
    </message>
    <message>
        <source>&amp;Next Panel</source>
        <translation>Panneau &amp;suivant</translation>
    </message>
    <message>
        <source>&amp;Previous Panel</source>
        <translation>Panneau &amp;précédent</translation>
    </message>
    <message>
        <source>&amp;Go to the Chart</source>
        <translation>Aller à la &amp;carte</translation>
    </message>
    <message>
        <source>&amp;Import…</source>
        <translation>I&amp;mporter…</translation>
    </message>
    <message>
        <source>Open a survey, choosing its columns, CRS, sign and unit</source>
        <translation>Ouvrir un levé en choisissant ses colonnes, son SCR, son signe et son unité</translation>
    </message>
    <message>
        <source>Update</source>
        <translation>Mise à jour</translation>
    </message>
    <message>
        <source>&amp;Update a Chart…</source>
        <translation>Mettre une carte à &amp;jour…</translation>
    </message>
    <message>
        <source>Bring an existing chart and a new survey together</source>
        <translation>Réunir une carte existante et un nouveau levé</translation>
    </message>
    <message>
        <source>Open Update De&amp;mo</source>
        <translation>Ouvrir l&amp;a démo de mise à jour</translation>
    </message>
    <message>
        <source>&amp;Convert a Chart…</source>
        <translation>Co&amp;nvertir une carte…</translation>
    </message>
    <message>
        <source>Write an existing chart in another format, as it is</source>
        <translation>Écrire une carte existante dans un autre format, telle quelle</translation>
    </message>
    <message>
        <source>Export S&amp;heet…</source>
        <translation>Exporter la &amp;feuille…</translation>
    </message>
    <message>
        <source>A paper chart, as PDF, GeoTIFF, SVG or PNG</source>
        <translation>Une carte papier, en PDF, GeoTIFF, SVG ou PNG</translation>
    </message>
    <message>
        <source>Undo %1</source>
        <translation>Annuler %1</translation>
    </message>
    <message>
        <source>Redo %1</source>
        <translation>Rétablir %1</translation>
    </message>
    <message>
        <source>Accept the &amp;Selected Findings</source>
        <translation>Accep&amp;ter les anomalies sélectionnées</translation>
    </message>
    <message>
        <source>Write the &amp;QA Report…</source>
        <translation>Écrire le rapport &amp;qualité…</translation>
    </message>
    <message>
        <source>Check &amp;Again</source>
        <translation>Contrôler &amp;à nouveau</translation>
    </message>
    <message>
        <source>Series o&amp;f Cells…</source>
        <translation>Série de ce&amp;llules…</translation>
    </message>
    <message>
        <source>Chart a whole coast as an exchange set, on a grid of degrees</source>
        <translation>Cartographier toute une côte en un lot d’échange, sur une grille en degrés</translation>
    </message>
    <message>
        <source>Chec&amp;k an Exchange Set…</source>
        <translation>Contrôler un lot d’éc&amp;hange…</translation>
    </message>
    <message>
        <source>Checksums, borders and scales of a folder of cells</source>
        <translation>Sommes de contrôle, limites et échelles d’un dossier de cellules</translation>
    </message>
</context>
<context>
    <name>leadline::Manual</name>
    <message>
        <source>Leadline Manual</source>
        <translation>Manuel de Leadline</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>Rechercher</translation>
    </message>
    <message>
        <source>Enter goes to the next match on the page</source>
        <translation>Entrée passe au résultat suivant de la page</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>Précédent</translation>
    </message>
    <message>
        <source>Forward</source>
        <translation>Suivant</translation>
    </message>
    <message>
        <source>The manual is in English.</source>
        <translation>Le manuel est en anglais.</translation>
    </message>
    <message>
        <source>Contents</source>
        <translation>Sommaire</translation>
    </message>
</context>
<context>
    <name>leadline::ManualPage</name>
    <message>
        <source>Page</source>
        <translation>Page</translation>
    </message>
</context>
<context>
    <name>leadline::MethodComparison</name>
    <message>
        <source>Compare Sounding Methods</source>
        <translation>Comparer les méthodes de choix des sondes</translation>
    </message>
    <message>
        <source>Centre of the view</source>
        <translation>Centre de la vue</translation>
    </message>
    <message>
        <source>Soundings</source>
        <translation>Sondes</translation>
    </message>
    <message>
        <source>Triangle violations</source>
        <translation>Échecs (triangles)</translation>
    </message>
    <message>
        <source>Overlapping figures</source>
        <translation>Chiffres superposés</translation>
    </message>
    <message>
        <source>Displaced</source>
        <translation>Déplacées</translation>
    </message>
    <message>
        <source>Roughness, m</source>
        <translation>Rugosité, m</translation>
    </message>
    <message>
        <source>Hidden shoals</source>
        <translation>Hauts-fonds masqués</translation>
    </message>
    <message>
        <source>Edge violations</source>
        <translation>Échecs (arêtes)</translation>
    </message>
    <message>
        <source>The last two rows take the contours in.</source>
        <translation>Les deux dernières lignes tiennent compte des isobathes.</translation>
    </message>
    <message>
        <source>Use the Selected Method</source>
        <translation>Utiliser la méthode sélectionnée</translation>
    </message>
    <message>
        <source>Sounding method</source>
        <translation>Méthode de choix des sondes</translation>
    </message>
    <message>
        <source>The survey&apos;s own roughness is %1 m.</source>
        <translation>La rugosité du levé lui-même est de %1 m.</translation>
    </message>
</context>
<context>
    <name>leadline::PreferencesDialog</name>
    <message>
        <source>Preferences</source>
        <translation>Préférences</translation>
    </message>
    <message>
        <source>That of the system</source>
        <translation>Celle du système</translation>
    </message>
    <message>
        <source>%1 (machine-translated)</source>
        <translation>%1 (traduction automatique)</translation>
    </message>
    <message>
        <source>Dark with the dusk and night palettes</source>
        <translation>Sombre avec les palettes crépuscule et nuit</translation>
    </message>
    <message>
        <source>Light</source>
        <translation>Clair</translation>
    </message>
    <message>
        <source>Dark</source>
        <translation>Sombre</translation>
    </message>
    <message>
        <source>&amp;Theme</source>
        <translation>&amp;Thème</translation>
    </message>
    <message>
        <source>&amp;Language</source>
        <translation>&amp;Langue</translation>
    </message>
    <message>
        <source>The language changes when Leadline next starts.</source>
        <translation>La langue change au prochain démarrage de Leadline.</translation>
    </message>
</context>
<context>
    <name>leadline::ProfilePanel</name>
    <message>
        <source>Distance, m</source>
        <translation>Distance, m</translation>
    </message>
    <message>
        <source>Depth, m</source>
        <translation>Profondeur, m</translation>
    </message>
    <message>
        <source>Measured</source>
        <translation>Mesuré</translation>
    </message>
    <message>
        <source>Edited seabed</source>
        <translation>Fond modifié</translation>
    </message>
    <message>
        <source>Charted</source>
        <translation>Sur la carte</translation>
    </message>
    <message>
        <source>Depth along the line</source>
        <translation>Profondeur le long de la ligne</translation>
    </message>
</context>
<context>
    <name>leadline::ReviewPanel</name>
    <message>
        <source>Why the finding is acceptable</source>
        <translation>Pourquoi l’anomalie est acceptable</translation>
    </message>
    <message>
        <source>Previous finding</source>
        <translation>Anomalie précédente</translation>
    </message>
    <message>
        <source>Next finding</source>
        <translation>Anomalie suivante</translation>
    </message>
    <message>
        <source>End</source>
        <translation>Fin</translation>
    </message>
    <message>
        <source>Forget which tiles were seen</source>
        <translation>Oublier quels carreaux ont été vus</translation>
    </message>
    <message>
        <source>Previous tile</source>
        <translation>Carreau précédent</translation>
    </message>
    <message>
        <source>Next tile</source>
        <translation>Carreau suivant</translation>
    </message>
    <message>
        <source>What to show left of the divider</source>
        <translation>Ce qui s’affiche à gauche du séparateur</translation>
    </message>
    <message>
        <source>No swipe</source>
        <translation>Pas de volet</translation>
    </message>
    <message>
        <source>Swipe: as measured</source>
        <translation>Volet&#xa0;: tel que mesuré</translation>
    </message>
    <message>
        <source>Swipe: before the next edits</source>
        <translation>Volet&#xa0;: avant les modifications</translation>
    </message>
    <message>
        <source>Swipe: the other chart</source>
        <translation>Volet&#xa0;: l’autre carte</translation>
    </message>
    <message>
        <source>Position of the divider</source>
        <translation>Position du séparateur</translation>
    </message>
    <message>
        <source>Report…</source>
        <translation>Rapport…</translation>
    </message>
    <message>
        <source>Write the QA Report</source>
        <translation>Écrire le rapport qualité</translation>
    </message>
    <message>
        <source>Report as PDF (*.pdf)</source>
        <translation>Rapport en PDF (*.pdf)</translation>
    </message>
    <message>
        <source>Findings…</source>
        <translation>Anomalies…</translation>
    </message>
    <message>
        <source>Export the Findings</source>
        <translation>Exporter les anomalies</translation>
    </message>
    <message>
        <source>Findings as GeoPackage (*.gpkg)</source>
        <translation>Anomalies en GeoPackage (*.gpkg)</translation>
    </message>
    <message>
        <source>Findings as CSV (*.csv)</source>
        <translation>Anomalies en CSV (*.csv)</translation>
    </message>
    <message>
        <source>Findings as JSON (*.json)</source>
        <translation>Anomalies en JSON (*.json)</translation>
    </message>
    <message>
        <source>Wrote %1</source>
        <translation>%1 écrit</translation>
    </message>
    <message>
        <source>Findings: %L1 (accepted: %L2)</source>
        <translation>Anomalies&#xa0;: %L1 (acceptées&#xa0;: %L2)</translation>
    </message>
    <message>
        <source>Finding %L1 of %L2 (accepted: %L3)</source>
        <translation>Anomalie %L1 sur %L2 (acceptées&#xa0;: %L3)</translation>
    </message>
    <message>
        <source>The chart has changed here since this was accepted.</source>
        <translation>La carte a changé ici depuis l’acceptation.</translation>
    </message>
    <message>
        <source>Accepted or not, it blocks an export.</source>
        <translation>Acceptée ou non, elle bloque l’export.</translation>
    </message>
    <message>
        <source>Withdraw</source>
        <translation>Retirer</translation>
    </message>
    <message>
        <source>Accept</source>
        <translation>Accepter</translation>
    </message>
    <message>
        <source>Accept %L1 findings</source>
        <translation>Accepter %L1 anomalies</translation>
    </message>
    <message>
        <source>Withdraw %L1 acceptances</source>
        <translation>Retirer %L1 acceptations</translation>
    </message>
</context>
<context>
    <name>leadline::SceneView</name>
    <message>
        <source>3D seabed</source>
        <translation>Fond en 3D</translation>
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
        <translation>Les tâches de Slurm exécutent leadline-cli, qui n’est pas installé.</translation>
    </message>
    <message>
        <source>Cells done: %1 of %2.</source>
        <translation>Cellules terminées : %1 sur %2.</translation>
    </message>
    <message>
        <source>There are hard findings.</source>
        <translation>Il y a des anomalies bloquantes.</translation>
    </message>
    <message>
        <source>The exchange set is complete, and its borders match.</source>
        <translation>Le lot d’échange est complet et ses limites concordent.</translation>
    </message>
    <message>
        <source>Series of Cells</source>
        <translation>Série de cellules</translation>
    </message>
    <message>
        <source>Cells</source>
        <translation>Cellules</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Annuler</translation>
    </message>
    <message>
        <source>Cancelled. The cells that are done are kept.</source>
        <translation>Annulé. Les cellules terminées sont conservées.</translation>
    </message>
    <message>
        <source>Plan</source>
        <translation>Planifier</translation>
    </message>
    <message>
        <source>Run</source>
        <translation>Exécuter</translation>
    </message>
    <message>
        <source>Edit Cell</source>
        <translation>Modifier la cellule</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Fermer</translation>
    </message>
</context>
<context>
    <name>leadline::SeriesForm</name>
    <message>
        <source>&quot;%1&quot; is not a number.</source>
        <translation>« %1 » n’est pas un nombre.</translation>
    </message>
    <message>
        <source>Choose Folder…</source>
        <translation>Choisir le dossier…</translation>
    </message>
    <message>
        <source>Folder</source>
        <translation>Dossier</translation>
    </message>
    <message>
        <source>Use the Open Project</source>
        <translation>Utiliser le projet ouvert</translation>
    </message>
    <message>
        <source>Choose Files…</source>
        <translation>Choisir les fichiers…</translation>
    </message>
    <message>
        <source>Survey</source>
        <translation>Levé</translation>
    </message>
    <message>
        <source>Scales</source>
        <translation>Échelles</translation>
    </message>
    <message>
        <source>NOAA&apos;s for each scale</source>
        <translation>Celle de la NOAA par échelle</translation>
    </message>
    <message>
        <source>This computer</source>
        <translation>Cet ordinateur</translation>
    </message>
    <message>
        <source>Cell size, degrees</source>
        <translation>Taille de cellule, degrés</translation>
    </message>
    <message>
        <source>Run on</source>
        <translation>Exécuter sur</translation>
    </message>
    <message>
        <source>None yet. Choose an empty folder, or that of a series.</source>
        <translation>Aucun. Choisissez un dossier vide, ou celui d’une série.</translation>
    </message>
    <message>
        <source>Folder of the Series</source>
        <translation>Dossier de la série</translation>
    </message>
    <message>
        <source>Survey of the Series</source>
        <translation>Levé de la série</translation>
    </message>
    <message>
        <source>Surveys and charts (%1)</source>
        <translation>Levés et cartes (%1)</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>Tous les fichiers (*)</translation>
    </message>
    <message>
        <source>None yet.</source>
        <translation>Aucun.</translation>
    </message>
    <message>
        <source>%1 files</source>
        <translation>%1 fichiers</translation>
    </message>
</context>
<context>
    <name>leadline::SetCheckDialog</name>
    <message>
        <source>Check an Exchange Set</source>
        <translation>Contrôler un lot d’échange</translation>
    </message>
    <message>
        <source>Findings</source>
        <translation>Anomalies</translation>
    </message>
    <message>
        <source>Severity</source>
        <translation>Gravité</translation>
    </message>
    <message>
        <source>Files</source>
        <translation>Fichiers</translation>
    </message>
    <message>
        <source>Finding</source>
        <translation>Anomalie</translation>
    </message>
    <message>
        <source>Place</source>
        <translation>Lieu</translation>
    </message>
    <message>
        <source>Cancelled.</source>
        <translation>Annulé.</translation>
    </message>
    <message>
        <source>Write the Catalogue</source>
        <translation>Écrire le catalogue</translation>
    </message>
    <message>
        <source>Save Findings…</source>
        <translation>Enregistrer les anomalies…</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Fermer</translation>
    </message>
    <message>
        <source>Hard findings: %1</source>
        <translation>Anomalies bloquantes : %1</translation>
    </message>
    <message>
        <source>No hard findings</source>
        <translation>Aucune anomalie bloquante</translation>
    </message>
    <message>
        <source>Open %1</source>
        <translation>Ouvrir %1</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Annuler</translation>
    </message>
    <message>
        <source>Check Again</source>
        <translation>Contrôler à nouveau</translation>
    </message>
    <message>
        <source>Replace the catalogue? The new one vouches for the files as they are now, also for any that were damaged.</source>
        <translation>Remplacer le catalogue ? Le nouveau garantit les fichiers tels qu’ils sont maintenant, même ceux qui ont été endommagés.</translation>
    </message>
    <message>
        <source>Save Findings</source>
        <translation>Enregistrer les anomalies</translation>
    </message>
    <message>
        <source>Findings as CSV (*.csv)</source>
        <translation>Anomalies en CSV (*.csv)</translation>
    </message>
    <message>
        <source>Findings as JSON (*.json)</source>
        <translation>Anomalies en JSON (*.json)</translation>
    </message>
</context>
<context>
    <name>leadline::SheetDialog</name>
    <message>
        <source>If you export it all the same, the file will say so.</source>
        <translation>Si vous l’exportez malgré tout, le fichier le mentionnera.</translation>
    </message>
    <message>
        <source>Export Anyway</source>
        <translation>Exporter quand même</translation>
    </message>
    <message>
        <source>Use the Contours of This Unit</source>
        <translation>Utiliser les isobathes de cette unité</translation>
    </message>
    <message>
        <source>Export Sheet</source>
        <translation>Exporter la feuille</translation>
    </message>
    <message>
        <source>As large as the chart</source>
        <translation>Aussi grand que la carte</translation>
    </message>
    <message>
        <source>Style</source>
        <translation>Style</translation>
    </message>
    <message>
        <source>Paper chart</source>
        <translation>Carte papier</translation>
    </message>
    <message>
        <source>As on screen</source>
        <translation>Comme à l&apos;écran</translation>
    </message>
    <message>
        <source>Paper size</source>
        <translation>Format du papier</translation>
    </message>
    <message>
        <source>Orientation</source>
        <translation>Orientation</translation>
    </message>
    <message>
        <source>Fewest pages</source>
        <translation>Le moins de pages</translation>
    </message>
    <message>
        <source>Portrait</source>
        <translation>Portrait</translation>
    </message>
    <message>
        <source>Landscape</source>
        <translation>Paysage</translation>
    </message>
    <message>
        <source>Depths in</source>
        <translation>Profondeurs en</translation>
    </message>
    <message>
        <source>Metres</source>
        <translation>Mètres</translation>
    </message>
    <message>
        <source>Feet</source>
        <translation>Pieds</translation>
    </message>
    <message>
        <source>Fathoms</source>
        <translation>Brasses</translation>
    </message>
    <message>
        <source>Changes the chart&apos;s levels to round numbers of feet or fathoms. Undo takes it back.</source>
        <translation>Remplace les niveaux de la carte par des nombres ronds de pieds ou de brasses. Annuler les rétablit.</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>Aperçu</translation>
    </message>
    <message>
        <source>Whole page</source>
        <translation>Page entière</translation>
    </message>
    <message>
        <source>Close up</source>
        <translation>De près</translation>
    </message>
    <message>
        <source>Page</source>
        <translation>Page</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>Exporter…</translation>
    </message>
    <message>
        <source>Levels</source>
        <translation>Niveaux</translation>
    </message>
    <message>
        <source>%1 by %2 mm; pages: %3</source>
        <translation>%1 sur %2 mm ; pages : %3</translation>
    </message>
    <message>
        <source>Georeferenced PDF (*.pdf)</source>
        <translation>PDF géoréférencé (*.pdf)</translation>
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
        <translation>Raccourcis</translation>
    </message>
    <message>
        <source>Command</source>
        <translation>Commande</translation>
    </message>
    <message>
        <source>Shortcut</source>
        <translation>Raccourci</translation>
    </message>
    <message>
        <source>Conflicts with</source>
        <translation>En conflit avec</translation>
    </message>
    <message>
        <source>Short&amp;cut</source>
        <translation>Ra&amp;ccourci</translation>
    </message>
    <message>
        <source>&amp;None</source>
        <translation>A&amp;ucun</translation>
    </message>
    <message>
        <source>&amp;Reset</source>
        <translation>&amp;Réinitialiser</translation>
    </message>
    <message>
        <source>Reset &amp;All</source>
        <translation>T&amp;out réinitialiser</translation>
    </message>
    <message>
        <source>One key cannot serve both &quot;%1&quot; and &quot;%2&quot;. Change one of them.</source>
        <translation>Une même touche ne peut pas servir à «&#xa0;%1&#xa0;» et à «&#xa0;%2&#xa0;». Changez l’une des deux.</translation>
    </message>
</context>
<context>
    <name>leadline::SimplifyPanel</name>
    <message>
        <source>Method</source>
        <translation>Méthode</translation>
    </message>
    <message>
        <source>Refinement adds the worst point until the fit is good enough. Thinning starts from all points, and is slower.</source>
        <translation>Le raffinement ajoute le pire point jusqu’à un ajustement suffisant. La décimation part de tous les points, et est plus lente.</translation>
    </message>
    <message>
        <source>Stop at</source>
        <translation>Arrêter à</translation>
    </message>
    <message>
        <source>Points</source>
        <translation>Points</translation>
    </message>
    <message>
        <source>Error</source>
        <translation>Erreur</translation>
    </message>
    <message>
        <source>Seeding</source>
        <translation>Amorçage</translation>
    </message>
    <message>
        <source>Points for refinement to start from</source>
        <translation>Points de départ du raffinement</translation>
    </message>
    <message>
        <source>Least coherence</source>
        <translation>Cohérence minimale</translation>
    </message>
    <message>
        <source>Leave out soundings of less coherence. Each shoal that this removes becomes a finding.</source>
        <translation>Écarter les sondes de moindre cohérence. Chaque haut-fond ainsi supprimé devient une anomalie.</translation>
    </message>
    <message>
        <source>Safe</source>
        <translation>Sûre</translation>
    </message>
    <message>
        <source>Be nowhere deeper than a sounding. Otherwise the result is not for navigation.</source>
        <translation>N’être nulle part plus profond qu’une sonde. Sinon, le résultat est impropre à la navigation.</translation>
    </message>
    <message>
        <source>Weighted</source>
        <translation>Pondérée</translation>
    </message>
    <message>
        <source>Trust soundings by their coherence or uncertainty, if the survey has either</source>
        <translation>Se fier aux sondes selon leur cohérence ou leur incertitude, si le levé en a</translation>
    </message>
    <message>
        <source>Median filter</source>
        <translation>Filtre médian</translation>
    </message>
    <message>
        <source>Flatten needles. Each shoal that this removes becomes a finding.</source>
        <translation>Aplanir les aiguilles. Chaque haut-fond ainsi supprimé devient une anomalie.</translation>
    </message>
    <message>
        <source>Error, m</source>
        <translation>Erreur, m</translation>
    </message>
    <message>
        <source>Longest edge, m</source>
        <translation>Plus longue arête, m</translation>
    </message>
    <message>
        <source>Smallest angle, °</source>
        <translation>Plus petit angle, °</translation>
    </message>
    <message>
        <source>Simplify</source>
        <translation>Simplifier</translation>
    </message>
    <message>
        <source>Error against the number of points</source>
        <translation>Erreur selon le nombre de points</translation>
    </message>
    <message>
        <source>Smallest angle against longest edge</source>
        <translation>Plus petit angle selon la plus longue arête</translation>
    </message>
    <message>
        <source>Plots</source>
        <translation>Graphiques</translation>
    </message>
    <message>
        <source>Errors</source>
        <translation>Erreurs</translation>
    </message>
    <message>
        <source>Triangles</source>
        <translation>Triangles</translation>
    </message>
    <message>
        <source>TIN</source>
        <translation>TIN</translation>
    </message>
    <message>
        <source>Difference</source>
        <translation>Différence</translation>
    </message>
    <message>
        <source>Refinement</source>
        <translation>Raffinement</translation>
    </message>
    <message>
        <source>Thinning AT1</source>
        <translation>Décimation AT1</translation>
    </message>
    <message>
        <source>Thinning AT3</source>
        <translation>Décimation AT3</translation>
    </message>
    <message>
        <source>RMSE</source>
        <translation>EMQ</translation>
    </message>
    <message>
        <source>Weighted RMSE</source>
        <translation>EMQ pondérée</translation>
    </message>
    <message>
        <source>Maximum error</source>
        <translation>Erreur maximale</translation>
    </message>
    <message>
        <source>No seeds</source>
        <translation>Sans amorces</translation>
    </message>
    <message>
        <source>Random seeds</source>
        <translation>Amorces aléatoires</translation>
    </message>
    <message>
        <source>Variation seeds</source>
        <translation>Amorces par variation</translation>
    </message>
    <message>
        <source> m</source>
        <translation> m</translation>
    </message>
    <message>
        <source>Coherence ≥ </source>
        <translation>Cohérence ≥ </translation>
    </message>
    <message>
        <source>Any coherence</source>
        <translation>Toute cohérence</translation>
    </message>
    <message>
        <source>%L1 points; RMSE %2 m, at most %3 m.</source>
        <translation>%L1 points&#xa0;; EMQ %2 m, au plus %3 m.</translation>
    </message>
    <message>
        <source>As simplified, not for navigation: see Findings.</source>
        <translation>Ainsi simplifiée, impropre à la navigation&#xa0;: voir Anomalies.</translation>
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
        <translation>Passes</translation>
    </message>
    <message>
        <source>Drag to preview, forwards or back. Smooth applies it; Esc leaves the chart as it was.</source>
        <translation>Faites glisser pour un aperçu, dans les deux sens. Lisser l’applique&#xa0;; Échap laisse la carte telle quelle.</translation>
    </message>
    <message>
        <source> m</source>
        <translation> m</translation>
    </message>
    <message>
        <source>no limit</source>
        <translation>sans limite</translation>
    </message>
    <message>
        <source>Smoothing lifts no part of the seabed further than this above what was measured. It holds for the brush and lasso too.</source>
        <translation>Le lissage ne rehausse nulle part le fond de plus que cela au-dessus de la mesure. Vaut aussi pour le pinceau et le lasso.</translation>
    </message>
    <message>
        <source>Smooth</source>
        <translation>Lisser</translation>
    </message>
    <message>
        <source>Densify</source>
        <translation>Densifier</translation>
    </message>
    <message>
        <source>Split the surface&apos;s larger triangles, for finer contours and finer edits</source>
        <translation>Diviser les grands triangles de la surface, pour des isobathes et des retouches plus fines</translation>
    </message>
    <message>
        <source>Lift at most</source>
        <translation>Rehausser au plus</translation>
    </message>
    <message>
        <source>RMS change, m</source>
        <translation>Écart RMS, m</translation>
    </message>
    <message>
        <source>Given away, %</source>
        <translation>Eau cédée, %</translation>
    </message>
    <message>
        <source>Change and water given away against passes</source>
        <translation>Écart et eau cédée selon les passes</translation>
    </message>
</context>
<context>
    <name>leadline::SoundingsPanel</name>
    <message>
        <source>Compare…</source>
        <translation>Comparer…</translation>
    </message>
    <message>
        <source>Show all methods side by side, with their validation counts</source>
        <translation>Montrer toutes les méthodes côte à côte, avec leurs résultats de validation</translation>
    </message>
    <message>
        <source>Sounding method</source>
        <translation>Méthode de choix des sondes</translation>
    </message>
    <message>
        <source>Colour by role</source>
        <translation>Colorer selon le rôle</translation>
    </message>
    <message>
        <source>Select soundings</source>
        <translation>Choisir les sondes</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Méthode</translation>
    </message>
    <message>
        <source>21 to 31 m</source>
        <translation>21 à 31 m</translation>
    </message>
    <message>
        <source>Rounding</source>
        <translation>Arrondi</translation>
    </message>
    <message>
        <source>Cut to decimetres</source>
        <translation>Tronquer au décimètre</translation>
    </message>
    <message>
        <source>Cut to half metres</source>
        <translation>Tronquer au demi-mètre</translation>
    </message>
    <message>
        <source>Dredged areas</source>
        <translation>Zones draguées</translation>
    </message>
    <message>
        <source>Load…</source>
        <translation>Charger…</translation>
    </message>
    <message>
        <source>Polygons in which the chart and ladder methods select no soundings</source>
        <translation>Polygones où les méthodes Carte et Échelons ne choisissent aucune sonde</translation>
    </message>
    <message>
        <source>Load Dredged Areas</source>
        <translation>Charger des zones draguées</translation>
    </message>
    <message>
        <source>Vector files (*.gpkg *.shp *.geojson *.json *.000)</source>
        <translation>Fichiers vectoriels (*.gpkg *.shp *.geojson *.json *.000)</translation>
    </message>
    <message>
        <source>Load dredged areas</source>
        <translation>Charger des zones draguées</translation>
    </message>
    <message>
        <source>Clear</source>
        <translation>Effacer</translation>
    </message>
    <message>
        <source>Clear dredged areas</source>
        <translation>Effacer les zones draguées</translation>
    </message>
</context>
<context>
    <name>leadline::StartPage</name>
    <message>
        <source>%1 and %2 more</source>
        <translation>%1 et %2 de plus</translation>
    </message>
    <message>
        <source>From survey to chart, with never more water than was measured.</source>
        <translation>Du levé à la carte, sans jamais plus d’eau que mesuré.</translation>
    </message>
    <message>
        <source>Open…</source>
        <translation>Ouvrir…</translation>
    </message>
    <message>
        <source>A survey (XYZ, CSV, GeoTIFF, BAG, S-102) or a project. You can also drop files here.</source>
        <translation>Un levé (XYZ, CSV, GeoTIFF, BAG, S-102) ou un projet. Vous pouvez aussi déposer des fichiers ici.</translation>
    </message>
    <message>
        <source>Demo</source>
        <translation>Démo</translation>
    </message>
    <message>
        <source>A synthetic harbour approach to try things on.</source>
        <translation>Les approches d’un port synthétique, pour faire des essais.</translation>
    </message>
    <message>
        <source>Recent</source>
        <translation>Récents</translation>
    </message>
    <message>
        <source>Recover</source>
        <translation>Récupérer</translation>
    </message>
    <message>
        <source>Discard</source>
        <translation>Abandonner</translation>
    </message>
    <message>
        <source>Unsaved work on %1, from %2</source>
        <translation>Travail non enregistré sur %1, du %2</translation>
    </message>
    <message>
        <source>Tutorial</source>
        <translation>Tutoriel</translation>
    </message>
    <message>
        <source>Your first chart, in ten minutes.</source>
        <translation>Votre première carte, en dix minutes.</translation>
    </message>
    <message>
        <source>Update Demo</source>
        <translation>Démo de mise à jour</translation>
    </message>
    <message>
        <source>A synthetic chart, and a new survey to bring it up to date.</source>
        <translation>Une carte synthétique, et un nouveau levé pour la mettre à jour.</translation>
    </message>
</context>
<context>
    <name>leadline::StatusBar</name>
    <message>
        <source>Progress</source>
        <translation>Progression</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Annuler</translation>
    </message>
    <message>
        <source>View 1:%L1</source>
        <translation>Vue 1:%L1</translation>
    </message>
    <message>
        <source>datum unknown</source>
        <translation>référence inconnue</translation>
    </message>
    <message>
        <source>Unverified</source>
        <translation>Non vérifiée</translation>
    </message>
    <message>
        <source>Checking…</source>
        <translation>Contrôle…</translation>
    </message>
    <message>
        <source>Not checked</source>
        <translation>Non contrôlée</translation>
    </message>
    <message>
        <source>Unsafe soundings: %L1</source>
        <translation>Sondes hors sécurité&#xa0;: %L1</translation>
    </message>
    <message>
        <source>Hard findings: %L1</source>
        <translation>Anomalies bloquantes&#xa0;: %L1</translation>
    </message>
    <message>
        <source>Safe (preview)</source>
        <translation>Sûre (aperçu)</translation>
    </message>
    <message>
        <source>Safe</source>
        <translation>Sûre</translation>
    </message>
    <message>
        <source>No survey to check against</source>
        <translation>Aucun levé pour contrôler</translation>
    </message>
    <message>
        <source>As safe as its source chart</source>
        <translation>Aussi sûre que sa carte source</translation>
    </message>
    <message>
        <source>Depth %L1 m, measured %L2 m</source>
        <translation>Profondeur %L1 m, mesurée %L2 m</translation>
    </message>
    <message>
        <source>Now shown and checked: %1</source>
        <translation>Désormais affichée et contrôlée&#xa0;: %1</translation>
    </message>
    <message>
        <source>None of the survey is on it</source>
        <translation>Le levé est entièrement hors de la carte</translation>
    </message>
    <message>
        <source>Safe only where updated</source>
        <translation>Sûre seulement où elle est à jour</translation>
    </message>
</context>
<context>
    <name>leadline::SurveyGlance</name>
    <message>
        <source>Depth, m</source>
        <translation>Profondeur, m</translation>
    </message>
    <message>
        <source>% of soundings</source>
        <translation>% des sondes</translation>
    </message>
    <message>
        <source>Histogram of depths</source>
        <translation>Histogramme des profondeurs</translation>
    </message>
    <message>
        <source>Thumbnail of the survey</source>
        <translation>Vignette du levé</translation>
    </message>
</context>
<context>
    <name>leadline::SwipeDivider</name>
    <message>
        <source>Divider between before and after</source>
        <translation>Séparateur entre avant et après</translation>
    </message>
</context>
<context>
    <name>leadline::TileTour</name>
    <message>
        <source>Tile by tile</source>
        <translation>Carreau par carreau</translation>
    </message>
    <message>
        <source>Tile %1 of %2 (seen: %3; findings here: %4)</source>
        <translation>Carreau %1 sur %2 (vus&#xa0;: %3&#xa0;; anomalies ici&#xa0;: %4)</translation>
    </message>
</context>
<context>
    <name>leadline::Tool</name>
    <message>
        <source>Guard</source>
        <translation>Garde</translation>
    </message>
    <message>
        <source>Stop the line at the soundings that hold it</source>
        <translation>Arrêter la ligne aux sondes qui la retiennent</translation>
    </message>
    <message>
        <source>Drag a contour</source>
        <translation>Tirer une isobathe</translation>
    </message>
    <message>
        <source>Drag a contour; the seabed follows. Esc gives up the drag.</source>
        <translation>Tirez une isobathe&#xa0;; le fond suit. Échap abandonne.</translation>
    </message>
    <message>
        <source>Reach</source>
        <translation>Portée</translation>
    </message>
    <message>
        <source> mm</source>
        <translation> mm</translation>
    </message>
    <message>
        <source>Redraw a contour</source>
        <translation>Redessiner une isobathe</translation>
    </message>
    <message>
        <source>Start on a contour, draw its new course, and end on it again.</source>
        <translation>Partez d’une isobathe, dessinez son nouveau tracé et finissez sur elle.</translation>
    </message>
    <message>
        <source>Look and select</source>
        <translation>Regarder et sélectionner</translation>
    </message>
    <message>
        <source>Profile</source>
        <translation>Profil</translation>
    </message>
    <message>
        <source>Drag a line to plot the measured against the charted depth. Shift+drag adds a leg.</source>
        <translation>Tirez une ligne pour comparer profondeurs mesurée et portée sur la carte. Maj+glisser ajoute un segment.</translation>
    </message>
    <message>
        <source>Radius</source>
        <translation>Rayon</translation>
    </message>
    <message>
        <source>Passes</source>
        <translation>Passes</translation>
    </message>
    <message>
        <source>Restore brush</source>
        <translation>Pinceau de restauration</translation>
    </message>
    <message>
        <source>Paint to return to the measured seabed.</source>
        <translation>Peignez pour revenir au fond mesuré.</translation>
    </message>
    <message>
        <source>Protect a zone</source>
        <translation>Protéger une zone</translation>
    </message>
    <message>
        <source>Draw round a zone that later smoothing, reshaping and generalising must leave alone. Click a zone to remove it.</source>
        <translation>Entourez une zone que lissage, remodelage et généralisation devront épargner. Cliquez sur une zone pour la retirer.</translation>
    </message>
    <message>
        <source>Smoothing brush</source>
        <translation>Pinceau de lissage</translation>
    </message>
    <message>
        <source>Paint over the seabed to smooth it.</source>
        <translation>Peignez le fond pour le lisser.</translation>
    </message>
    <message>
        <source>Smoothing lasso</source>
        <translation>Lasso de lissage</translation>
    </message>
    <message>
        <source>Draw round the seabed to smooth.</source>
        <translation>Entourez le fond à lisser.</translation>
    </message>
    <message>
        <source>Reshape</source>
        <translation>Remodeler</translation>
    </message>
    <message>
        <source>Click the peaks to join; drag a point to move it, Del to delete it. Shift+drag redraws the region. Enter applies.</source>
        <translation>Cliquez sur les sommets à relier&#xa0;; glissez un point pour le déplacer, Suppr l’efface. Maj+glisser redessine la région. Entrée applique.</translation>
    </message>
    <message>
        <source>Ridge</source>
        <translation>Crête</translation>
    </message>
    <message>
        <source>Apply</source>
        <translation>Appliquer</translation>
    </message>
    <message>
        <source>Reshape as previewed (Enter)</source>
        <translation>Remodeler comme dans l’aperçu (Entrée)</translation>
    </message>
    <message>
        <source>Suggest</source>
        <translation>Suggérer</translation>
    </message>
    <message>
        <source>Find groups of peaks worth merging at this scale</source>
        <translation>Chercher les groupes de sommets à fusionner à cette échelle</translation>
    </message>
    <message>
        <source>Skip</source>
        <translation>Passer</translation>
    </message>
    <message>
        <source>Go on to the next suggestion (Space)</source>
        <translation>Passer à la suggestion suivante (Espace)</translation>
    </message>
    <message>
        <source>No more suggestions.</source>
        <translation>Plus de suggestions.</translation>
    </message>
    <message>
        <source>No peaks are worth merging at this scale.</source>
        <translation>Aucun sommet à fusionner à cette échelle.</translation>
    </message>
    <message>
        <source>%1 of %2: least depth %3 m</source>
        <translation>%1 sur %2&#xa0;: profondeur minimale %3 m</translation>
    </message>
    <message>
        <source>Edit soundings</source>
        <translation>Modifier les sondes</translation>
    </message>
    <message>
        <source>Click to pin a figure, or the least depth nearby. Drag a figure to swap it. Shift+click or Del removes one.</source>
        <translation>Cliquez pour épingler un chiffre, ou la profondeur minimale voisine. Glissez un chiffre pour l’échanger. Maj+clic ou Suppr en retire un.</translation>
    </message>
    <message>
        <source>Dangers</source>
        <translation>Dangers</translation>
    </message>
    <message>
        <source>Click a shoal to chart its least depth as a danger. Shift+click or Del disproves one, with a note.</source>
        <translation>Cliquez sur un haut-fond pour porter sa profondeur minimale comme danger. Maj+clic ou Suppr en infirme un, avec une note.</translation>
    </message>
    <message>
        <source>Kind of danger</source>
        <translation>Type de danger</translation>
    </message>
    <message>
        <source>A sounding of the existing chart</source>
        <translation>Une sonde de la carte existante</translation>
    </message>
    <message>
        <source>A drying area of the existing chart</source>
        <translation>Une zone découvrante de la carte existante</translation>
    </message>
    <message>
        <source>Drag to move the view; scroll to zoom. Click a feature to select it and see its attributes, Ctrl+click for more.</source>
        <translation>Glissez pour déplacer la vue, molette pour zoomer. Cliquez sur un objet pour le sélectionner et voir ses attributs, Ctrl+clic pour plusieurs.</translation>
    </message>
    <message>
        <source>Measure</source>
        <translation>Mesurer</translation>
    </message>
    <message>
        <source>Drag from one place to another for the distance and bearing.</source>
        <translation>Faites glisser d’un point à un autre pour la distance et le relèvement.</translation>
    </message>
    <message>
        <source>%1 m, %2 NM, %3° true</source>
        <translation>%1 m, %2 M, %3° vrai</translation>
    </message>
    <message>
        <source>%1 m, %2 NM, %3° on the grid</source>
        <translation>%1 m, %2 M, %3° sur le quadrillage</translation>
    </message>
    <message>
        <source>Area of replacement</source>
        <translation>Zone de remplacement</translation>
    </message>
    <message>
        <source>Draw a loop around the part of the chart that the survey is to replace. Shift adds to it, and Ctrl takes from it.</source>
        <translation>Entourez la partie de la carte que le levé doit remplacer. Maj y ajoute, Ctrl en retire.</translation>
    </message>
    <message>
        <source>Redraw the area of replacement</source>
        <translation>Redessiner la zone de remplacement</translation>
    </message>
</context>
<context>
    <name>leadline::ToolBox</name>
    <message>
        <source>Tools</source>
        <translation>Outils</translation>
    </message>
</context>
<context>
    <name>leadline::UpdatePanel</name>
    <message>
        <source>Changes</source>
        <translation>Changements</translation>
    </message>
    <message>
        <source>Update the chart with the survey</source>
        <translation>Mettre la carte à jour avec le levé</translation>
    </message>
    <message>
        <source>Switch it off to check the existing chart against the survey</source>
        <translation>Décochez pour contrôler la carte existante par rapport au levé</translation>
    </message>
    <message>
        <source>Update the chart</source>
        <translation>Mettre la carte à jour</translation>
    </message>
    <message>
        <source>Stop updating</source>
        <translation>Arrêter la mise à jour</translation>
    </message>
    <message>
        <source>Disprove…</source>
        <translation>Infirmer…</translation>
    </message>
    <message>
        <source>Whole Survey</source>
        <translation>Tout le levé</translation>
    </message>
    <message>
        <source>Replace all that was surveyed</source>
        <translation>Remplacer tout ce qui a été levé</translation>
    </message>
    <message>
        <source>Give up the area of replacement that was drawn</source>
        <translation>Abandonner la zone de remplacement dessinée</translation>
    </message>
    <message>
        <source>Swipe</source>
        <translation>Volet</translation>
    </message>
    <message>
        <source>Show the existing chart left of a divider</source>
        <translation>Montrer la carte existante à gauche d&apos;un séparateur</translation>
    </message>
    <message>
        <source>Difference map</source>
        <translation>Carte des écarts</translation>
    </message>
    <message>
        <source>Red where the survey is shoaler than the existing chart suggests, blue where it is deeper</source>
        <translation>Rouge là où le levé est moins profond que ne le suggère la carte existante, bleu là où il est plus profond</translation>
    </message>
    <message>
        <source>%1, such as 2024-05-31</source>
        <translation>%1, par exemple 2024-05-31</translation>
    </message>
    <message>
        <source>Start of the survey</source>
        <translation>Début du levé</translation>
    </message>
    <message>
        <source>from</source>
        <translation>du</translation>
    </message>
    <message>
        <source>End of the survey</source>
        <translation>Fin du levé</translation>
    </message>
    <message>
        <source>to</source>
        <translation>au</translation>
    </message>
    <message>
        <source>Surveyed</source>
        <translation>Levé</translation>
    </message>
    <message>
        <source>Issued</source>
        <translation>Publié</translation>
    </message>
    <message>
        <source>Date of issue</source>
        <translation>Date de publication</translation>
    </message>
    <message>
        <source>today</source>
        <translation>aujourd&apos;hui</translation>
    </message>
    <message>
        <source>Export the New Edition</source>
        <translation>Exporter la nouvelle édition</translation>
    </message>
    <message>
        <source>Chart as an S-57 cell (*.000)</source>
        <translation>Carte en cellule S-57 (*.000)</translation>
    </message>
    <message>
        <source>Chart as GeoPackage (*.gpkg)</source>
        <translation>Carte en GeoPackage (*.gpkg)</translation>
    </message>
    <message>
        <source>Export an Update File</source>
        <translation>Exporter un fichier de mise à jour</translation>
    </message>
    <message>
        <source>S-57 update (*.%1)</source>
        <translation>Mise à jour S-57 (*.%1)</translation>
    </message>
    <message>
        <source>Export the Changes</source>
        <translation>Exporter les changements</translation>
    </message>
    <message>
        <source>Changes as CSV (*.csv)</source>
        <translation>Changements en CSV (*.csv)</translation>
    </message>
    <message>
        <source>Changes as JSON (*.json)</source>
        <translation>Changements en JSON (*.json)</translation>
    </message>
    <message>
        <source>Edition…</source>
        <translation>Édition…</translation>
    </message>
    <message>
        <source>Update File…</source>
        <translation>Mise à jour…</translation>
    </message>
    <message>
        <source>Tick candidate dangers in the list to issue those alone, as an update of the old edition</source>
        <translation>Cochez des dangers possibles dans la liste pour les publier seuls, en mise à jour de l&apos;ancienne édition</translation>
    </message>
    <message>
        <source>List…</source>
        <translation>Liste…</translation>
    </message>
    <message>
        <source>An update needs an existing chart and a survey.</source>
        <translation>Une mise à jour demande une carte existante et un levé.</translation>
    </message>
    <message>
        <source>Wrote %1</source>
        <translation>%1 écrit</translation>
    </message>
    <message>
        <source>The new edition is being made…</source>
        <translation>La nouvelle édition est en cours…</translation>
    </message>
    <message>
        <source>Only the ticked dangers are charted (%1). All else is as in the old edition.</source>
        <translation>Seuls les dangers cochés sont portés (%1). Tout le reste est comme dans l&apos;ancienne édition.</translation>
    </message>
    <message>
        <source>%1, edition %2: %3 km² replaced.</source>
        <translation>%1, édition %2&#xa0;: %3 km² remplacés.</translation>
    </message>
    <message>
        <source>%1 (%L2; the first %3 are listed)</source>
        <translation>%1 (%L2&#xa0;; les %3 premiers sont listés)</translation>
    </message>
    <message>
        <source>%1 (%L2)</source>
        <translation>%1 (%L2)</translation>
    </message>
    <message>
        <source>Choose dangers for an update file</source>
        <translation>Choisir des dangers pour un fichier de mise à jour</translation>
    </message>
</context>
<context>
    <name>leadline::ViewState</name>
    <message>
        <source>As measured</source>
        <translation>Tel que mesuré</translation>
    </message>
    <message>
        <source>Before</source>
        <translation>Avant</translation>
    </message>
    <message>
        <source>Now</source>
        <translation>Maintenant</translation>
    </message>
    <message>
        <source>Leadline&apos;s surface</source>
        <translation>Surface de Leadline</translation>
    </message>
</context>
</TS>
