<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="es_ES" sourcelanguage="en_GB">
<context>
    <name>Text</name>
    <message>
        <source>Selecting soundings</source>
        <translation>Seleccionando sondas</translation>
    </message>
    <message>
        <source>Writing</source>
        <translation>Escribiendo</translation>
    </message>
    <message>
        <source>unknown</source>
        <translation>desconocido</translation>
    </message>
    <message>
        <source>Turns hydrographic surveys into the bathymetry of nautical charts.</source>
        <translation>Convierte levantamientos hidrográficos en la batimetría de las cartas náuticas.</translation>
    </message>
    <message>
        <source>The files of one survey, or a project.</source>
        <translation>Los archivos de un levantamiento, o un proyecto.</translation>
    </message>
    <message>
        <source>Open the synthetic demo survey.</source>
        <translation>Abrir el levantamiento sintético de demostración.</translation>
    </message>
    <message>
        <source>The chart&apos;s scale: 20000 for 1:20 000.</source>
        <translation>La escala de la carta: 20000 para 1:20 000.</translation>
    </message>
    <message>
        <source>Give either files or --demo, and for --scale a number such as 20000.</source>
        <translation>Indique archivos o --demo, y para --scale un número como 20000.</translation>
    </message>
    <message>
        <source>There is no display to open the window on. leadline-cli needs none.</source>
        <translation>No hay pantalla donde abrir la ventana. leadline-cli no la necesita.</translation>
    </message>
    <message>
        <source>Unsafe soundings</source>
        <translation>Sondas inseguras</translation>
    </message>
    <message>
        <source>Touching lines</source>
        <translation>Líneas que se tocan</translation>
    </message>
    <message>
        <source>Broken depth areas</source>
        <translation>Áreas de profundidad no válidas</translation>
    </message>
    <message>
        <source>Overlapping figures</source>
        <translation>Cifras superpuestas</translation>
    </message>
    <message>
        <source>Hidden shoals</source>
        <translation>Bajos ocultos</translation>
    </message>
    <message>
        <source>Shoals without a sounding</source>
        <translation>Bajos sin sonda</translation>
    </message>
    <message>
        <source>Seabed deeper than measured</source>
        <translation>Fondo más profundo que lo medido</translation>
    </message>
    <message>
        <source>Soundings off the chart</source>
        <translation>Sondas fuera de la carta</translation>
    </message>
    <message>
        <source>Unresolved conflicts</source>
        <translation>Conflictos sin resolver</translation>
    </message>
    <message>
        <source>Small rings</source>
        <translation>Veriles cerrados pequeños</translation>
    </message>
    <message>
        <source>Crowded lines</source>
        <translation>Líneas demasiado juntas</translation>
    </message>
    <message>
        <source>Closed channels</source>
        <translation>Canales cerrados</translation>
    </message>
    <message>
        <source>Soundings at odds with their area</source>
        <translation>Sondas en desacuerdo con su área</translation>
    </message>
    <message>
        <source>Shoals removed by a filter</source>
        <translation>Bajos eliminados por un filtro</translation>
    </message>
    <message>
        <source>S-58 checks</source>
        <translation>Comprobaciones S-58</translation>
    </message>
    <message>
        <source>Vertical datums</source>
        <translation>Datums verticales</translation>
    </message>
    <message>
        <source>Stray soundings</source>
        <translation>Sondas aisladas</translation>
    </message>
    <message>
        <source>The %1 m ring is too small to hold a figure</source>
        <translation>El veril cerrado de %1 m es demasiado pequeño para una cifra</translation>
    </message>
    <message>
        <source>The %1 m contour is too close to another line for %2 mm</source>
        <translation>El veril de %1 m está demasiado cerca de otra línea durante %2 mm</translation>
    </message>
    <message>
        <source>%1 m measured where the chart promises %2 m (soundings: %3)</source>
        <translation>%1 m medidos donde la carta promete %2 m (sondas: %3)</translation>
    </message>
    <message>
        <source>In no depth area (soundings: %1)</source>
        <translation>En ningún área de profundidad (sondas: %1)</translation>
    </message>
    <message>
        <source>Stray sounding at %1, %2, charted apart from the survey</source>
        <translation>Sonda aislada en %1, %2, representada aparte del levantamiento</translation>
    </message>
    <message>
        <source>The figures %1 and %2 overlap</source>
        <translation>Las cifras %1 y %2 se superponen</translation>
    </message>
    <message>
        <source>A shoal of %1 m or less has no sounding</source>
        <translation>Un bajo de %1 m o menos no tiene sonda</translation>
    </message>
    <message>
        <source>Two lines touch or cross</source>
        <translation>Dos líneas se tocan o se cruzan</translation>
    </message>
    <message>
        <source>A depth area disagrees with its contours</source>
        <translation>Un área de profundidad no concuerda con sus veriles</translation>
    </message>
    <message>
        <source>The depth areas miss the surveyed area by %1 m²</source>
        <translation>Las áreas de profundidad difieren del área levantada en %1 m²</translation>
    </message>
    <message>
        <source>Select two or more eminences to aggregate.</source>
        <translation>Seleccione dos o más eminencias para agregarlas.</translation>
    </message>
    <message>
        <source>Only eminences bounded by the same level can be aggregated.</source>
        <translation>Solo se pueden agregar eminencias limitadas por el mismo nivel.</translation>
    </message>
    <message>
        <source>There is no shoaler level to change to.</source>
        <translation>No hay un nivel más somero.</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Eliminar</translation>
    </message>
    <message>
        <source>Deform</source>
        <translation>Deformar</translation>
    </message>
    <message>
        <source>Aggregate</source>
        <translation>Agregar</translation>
    </message>
    <message>
        <source>Caricature</source>
        <translation>Caricaturizar</translation>
    </message>
    <message>
        <source>Smooth</source>
        <translation>Suavizar</translation>
    </message>
    <message>
        <source>Enlarge</source>
        <translation>Ampliar</translation>
    </message>
    <message>
        <source>Change depth</source>
        <translation>Cambiar la profundidad</translation>
    </message>
    <message>
        <source>Select a feature first.</source>
        <translation>Seleccione primero una forma.</translation>
    </message>
    <message>
        <source>A whole patch of the survey has no contour to work on. Select a feature inside it.</source>
        <translation>Un sector entero del levantamiento no tiene veril que modificar. Seleccione una forma de su interior.</translation>
    </message>
    <message>
        <source>Only a depression can be deleted: deleting anything else would hide a shoal.</source>
        <translation>Solo se puede eliminar una depresión: eliminar otra cosa ocultaría un bajo.</translation>
    </message>
    <message>
        <source>This applies to eminences only: on anything else it would show more water than was measured.</source>
        <translation>Solo se aplica a eminencias: en otro caso se mostraría más agua de la medida.</translation>
    </message>
    <message>
        <source>The eminence holds no sounding.</source>
        <translation>La eminencia no contiene ninguna sonda.</translation>
    </message>
    <message>
        <source>Generalising</source>
        <translation>Generalizando</translation>
    </message>
    <message>
        <source>Left as it was</source>
        <translation>Sin cambios</translation>
    </message>
    <message>
        <source>Deleted</source>
        <translation>Eliminado</translation>
    </message>
    <message>
        <source>Deformed</source>
        <translation>Deformado</translation>
    </message>
    <message>
        <source>Aggregated</source>
        <translation>Agregado</translation>
    </message>
    <message>
        <source>Caricatured</source>
        <translation>Caricaturizado</translation>
    </message>
    <message>
        <source>Stretch left out</source>
        <translation>Tramo omitido</translation>
    </message>
    <message>
        <source>No room between the contours of a steep slope</source>
        <translation>Sin espacio entre los veriles de una pendiente fuerte</translation>
    </message>
    <message>
        <source>Too small to hold a figure</source>
        <translation>Demasiado pequeño para una cifra</translation>
    </message>
    <message>
        <source>Too close to its neighbour</source>
        <translation>Demasiado cerca de su vecino</translation>
    </message>
    <message>
        <source>Too close to a shoaler contour</source>
        <translation>Demasiado cerca de un veril más somero</translation>
    </message>
    <message>
        <source>The disk is full.</source>
        <translation>El disco está lleno.</translation>
    </message>
    <message>
        <source>%1 is not a GeoPackage, Shapefile or GeoJSON name.</source>
        <translation>%1 no es un nombre de GeoPackage, Shapefile ni GeoJSON.</translation>
    </message>
    <message>
        <source>Positions cannot be converted from %1 to %2.</source>
        <translation>No se pueden convertir las posiciones de %1 a %2.</translation>
    </message>
    <message>
        <source>The position %1, %2 does not fit the CRS.</source>
        <translation>La posición %1, %2 no encaja en el SRC.</translation>
    </message>
    <message>
        <source>There is no such file: %1</source>
        <translation>El archivo no existe: %1</translation>
    </message>
    <message>
        <source>%1 cannot be placed: only one of it and the survey has a CRS.</source>
        <translation>No se puede situar %1: entre él y el levantamiento, solo uno tiene SRC.</translation>
    </message>
    <message>
        <source>%1 holds no %2 areas.</source>
        <translation>%1 no contiene áreas %2.</translation>
    </message>
    <message>
        <source>%1 holds no polygons.</source>
        <translation>%1 no contiene polígonos.</translation>
    </message>
    <message>
        <source>The grid is truncated or damaged: %1</source>
        <translation>La malla está truncada o dañada: %1</translation>
    </message>
    <message>
        <source>The grid has no georeferencing.</source>
        <translation>La malla no está georreferenciada.</translation>
    </message>
    <message>
        <source>The grid claims %1 by %2 cells; the limit is a million columns and four billion cells.</source>
        <translation>La malla declara %1 por %2 celdas; el límite es un millón de columnas y cuatro mil millones de celdas.</translation>
    </message>
    <message>
        <source>Cells taken as empty because their value is no possible depth: %1.</source>
        <translation>Celdas tomadas como vacías porque su valor no es una profundidad posible: %1.</translation>
    </message>
    <message>
        <source>The grid has no usable cell: all are empty.</source>
        <translation>La malla no tiene celdas utilizables: todas están vacías.</translation>
    </message>
    <message>
        <source>The S-102 file lacks %1.</source>
        <translation>Al archivo S-102 le falta %1.</translation>
    </message>
    <message>
        <source>It has no depth grid of S-102 edition 2.1 to 3.0. Edition 2.0, which is positive up, is not read.</source>
        <translation>No tiene malla de profundidades S-102 de las ediciones 2.1 a 3.0. La edición 2.0, positiva hacia arriba, no se lee.</translation>
    </message>
    <message>
        <source>It mixes vertical datums (%1). They are not reconciled.</source>
        <translation>Mezcla datums verticales (%1). No se concilian.</translation>
    </message>
    <message>
        <source>Cannot write %1: the folder %2 does not exist.</source>
        <translation>No se puede escribir %1: la carpeta %2 no existe.</translation>
    </message>
    <message>
        <source>Cannot write %1: you have no permission to write to its folder.</source>
        <translation>No se puede escribir %1: no tiene permiso para escribir en su carpeta.</translation>
    </message>
    <message>
        <source>%1 exists already. Add --overwrite to replace it.</source>
        <translation>%1 ya existe. Añada --overwrite para reemplazarlo.</translation>
    </message>
    <message>
        <source>Cannot write %1: it is a folder that holds other things.</source>
        <translation>No se puede escribir %1: es una carpeta que contiene otras cosas.</translation>
    </message>
    <message>
        <source>Cannot write %1: it is a source of the survey.</source>
        <translation>No se puede escribir %1: es una fuente del levantamiento.</translation>
    </message>
    <message>
        <source>Cannot write %1: %2</source>
        <translation>No se puede escribir %1: %2</translation>
    </message>
    <message>
        <source>%1 is not an XYZ, GeoTIFF or PLY name.</source>
        <translation>%1 no es un nombre de XYZ, GeoTIFF ni PLY.</translation>
    </message>
    <message>
        <source>It is not an ordinary file.</source>
        <translation>No es un archivo normal.</translation>
    </message>
    <message>
        <source>You have no permission to read it.</source>
        <translation>No tiene permiso para leerlo.</translation>
    </message>
    <message>
        <source>The file is empty.</source>
        <translation>El archivo está vacío.</translation>
    </message>
    <message>
        <source>Its own CRS, %1, is overridden by %2.</source>
        <translation>Su propio SRC, %1, se sustituye por %2.</translation>
    </message>
    <message>
        <source>Longitude and latitude are taken as WGS 84.</source>
        <translation>La longitud y la latitud se toman en WGS 84.</translation>
    </message>
    <message>
        <source>It has no CRS, and its coordinates could be degrees or metres.</source>
        <translation>No tiene SRC, y sus coordenadas podrían ser grados o metros.</translation>
    </message>
    <message>
        <source>There is no CRS; coordinates are taken as local metres.</source>
        <translation>No hay SRC; las coordenadas se toman como metros locales.</translation>
    </message>
    <message>
        <source>Its latitudes pass 90 degrees. Longitude must be x and latitude y.</source>
        <translation>Sus latitudes superan los 90 grados. La longitud debe ser x y la latitud y.</translation>
    </message>
    <message>
        <source>Its own depth unit is overridden.</source>
        <translation>Se sustituye su propia unidad de profundidad.</translation>
    </message>
    <message>
        <source>Its coordinates are in feet, and it does not say what unit its depths are in.</source>
        <translation>Sus coordenadas están en pies y no indica la unidad de sus profundidades.</translation>
    </message>
    <message>
        <source>No unit is given; depths are taken as metres.</source>
        <translation>No se indica unidad; las profundidades se toman en metros.</translation>
    </message>
    <message>
        <source>from %1 to %2</source>
        <translation>de %1 a %2</translation>
    </message>
    <message>
        <source>No value is positive, so they are taken as elevations of the seabed, positive up.</source>
        <translation>Ningún valor es positivo, así que se toman como elevaciones del fondo, positivas hacia arriba.</translation>
    </message>
    <message>
        <source>No value is negative, so they are taken as depths, positive down.</source>
        <translation>Ningún valor es negativo, así que se toman como profundidades, positivas hacia abajo.</translation>
    </message>
    <message>
        <source>All files</source>
        <translation>Todos los archivos</translation>
    </message>
    <message>
        <source>The demo survey is synthetic: not for navigation.</source>
        <translation>El levantamiento de demostración es sintético: no apto para la navegación.</translation>
    </message>
    <message>
        <source>Reading the survey</source>
        <translation>Leyendo el levantamiento</translation>
    </message>
    <message>
        <source>Files with a CRS and files without one cannot form one survey.</source>
        <translation>Los archivos con SRC y sin él no pueden formar un mismo levantamiento.</translation>
    </message>
    <message>
        <source>Positions are projected from %1 to %2.</source>
        <translation>Las posiciones se proyectan de %1 a %2.</translation>
    </message>
    <message>
        <source>The files have different vertical datums (%1). They are not reconciled.</source>
        <translation>Los archivos tienen datums verticales distintos (%1). No se concilian.</translation>
    </message>
    <message>
        <source>Indexing the soundings</source>
        <translation>Indexando las sondas</translation>
    </message>
    <message>
        <source>Gaps of up to %1 m between soundings are bridged.</source>
        <translation>Se salvan los huecos de hasta %1 m entre sondas.</translation>
    </message>
    <message>
        <source>The gzip file is truncated or damaged.</source>
        <translation>El archivo gzip está truncado o dañado.</translation>
    </message>
    <message>
        <source>The header has %1 names but the rows have %2 values. Put names that hold spaces in quotes.</source>
        <translation>La cabecera tiene %1 nombres pero las filas tienen %2 valores. Ponga entre comillas los nombres con espacios.</translation>
    </message>
    <message>
        <source>Three columns must be chosen: x, y and z.</source>
        <translation>Hay que elegir tres columnas: x, y, z.</translation>
    </message>
    <message>
        <source>There is no column &quot;%1&quot;. The file has %2 columns. %3</source>
        <translation>No hay columna «%1». El archivo tiene %2 columnas. %3</translation>
    </message>
    <message>
        <source>The x, y and z columns must be three different columns.</source>
        <translation>Las columnas x, y, z deben ser tres columnas distintas.</translation>
    </message>
    <message>
        <source>It has %1 columns of numbers and no header to say which are x, y and z.</source>
        <translation>Tiene %1 columnas de números y ninguna cabecera que indique cuáles son x, y, z.</translation>
    </message>
    <message>
        <source>The header does not tell which columns of numbers are x, y and z: %1.</source>
        <translation>La cabecera no indica qué columnas de números son x, y, z: %1.</translation>
    </message>
    <message>
        <source>It has no usable row: no line holds three numbers for x, y and z.</source>
        <translation>No tiene filas utilizables: ninguna línea contiene tres números para x, y, z.</translation>
    </message>
    <message>
        <source>The columns chosen as x and y are named the other way round.</source>
        <translation>Las columnas elegidas como x e y se llaman al revés.</translation>
    </message>
    <message>
        <source>Commas in numbers are taken as decimal marks.</source>
        <translation>Las comas de los números se toman como separador decimal.</translation>
    </message>
    <message>
        <source>There is no header; the columns of numbers are taken as x, y and z.</source>
        <translation>No hay cabecera; las columnas de números se toman como x, y, z.</translation>
    </message>
    <message>
        <source>It has no usable row: no line has a position and a depth in the x, y and z columns.</source>
        <translation>No tiene filas utilizables: ninguna línea tiene posición y profundidad en las columnas x, y, z.</translation>
    </message>
    <message>
        <source>Rows left out for want of a usable position or depth: %1 (lines %2).</source>
        <translation>Filas omitidas por falta de posición o profundidad utilizable: %1 (líneas %2).</translation>
    </message>
    <message>
        <source>%1 is not a contour level: give metres to the centimetre at most, up to 12000.</source>
        <translation>%1 no es un nivel de veril: indique metros, al centímetro como mucho, hasta 12000.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a contour level: give depths in metres, such as 2,5,10.</source>
        <translation>«%1» no es un nivel de veril: indique profundidades en metros, como 2,5,10.</translation>
    </message>
    <message>
        <source>Eminence</source>
        <translation>Eminencia</translation>
    </message>
    <message>
        <source>Depression</source>
        <translation>Depresión</translation>
    </message>
    <message>
        <source>Undefined</source>
        <translation>Indefinido</translation>
    </message>
    <message>
        <source>Tracing contours</source>
        <translation>Trazando veriles</translation>
    </message>
    <message>
        <source>UNVERIFIED: not checked against its survey, which is missing or has changed.</source>
        <translation>SIN VERIFICAR: no comprobada con su levantamiento, que falta o ha cambiado.</translation>
    </message>
    <message>
        <source>UNSAFE: hard findings: %1; soundings shoaler than charted: %2.</source>
        <translation>INSEGURA: incidencias graves: %1; sondas más someras que la carta: %2.</translation>
    </message>
    <message>
        <source>UNSAFE: the surface is deeper than measured in places.</source>
        <translation>INSEGURA: la superficie es más profunda que lo medido en algunos lugares.</translation>
    </message>
    <message>
        <source>The survey is missing or has changed. Relink it first.</source>
        <translation>El levantamiento falta o ha cambiado. Vuelva a vincularlo primero.</translation>
    </message>
    <message>
        <source>Saving the project</source>
        <translation>Guardando el proyecto</translation>
    </message>
    <message>
        <source>Opening the project</source>
        <translation>Abriendo el proyecto</translation>
    </message>
    <message>
        <source>%1 is damaged or not a Leadline project (%2).</source>
        <translation>%1 está dañado o no es un proyecto de Leadline (%2).</translation>
    </message>
    <message>
        <source>%1 was saved by a newer version of Leadline, in format %2. This one reads format %3.</source>
        <translation>%1 se guardó con una versión más reciente de Leadline, en formato %2. Esta lee el formato %3.</translation>
    </message>
    <message>
        <source>%1 is damaged or not a Leadline project.</source>
        <translation>%1 está dañado o no es un proyecto de Leadline.</translation>
    </message>
    <message>
        <source>An edit left the seabed up to %1 m deeper than measured</source>
        <translation>Una edición dejó el fondo hasta %1 m más profundo que lo medido</translation>
    </message>
    <message>
        <source>Checking the chart</source>
        <translation>Comprobando la carta</translation>
    </message>
    <message>
        <source>Generalising closed a channel deeper than %1 m</source>
        <translation>La generalización cerró un canal de más de %1 m de profundidad</translation>
    </message>
    <message>
        <source>%1 at %2 m, on protected or hand-edited ground: %3</source>
        <translation>%1 a %2 m, en fondo protegido o editado a mano: %3</translation>
    </message>
    <message>
        <source>The project&apos;s steps are in %1 coordinates and the survey is in %2 ones, so they cannot be placed on it.</source>
        <translation>Los pasos del proyecto están en coordenadas %1 y el levantamiento en %2, así que no se pueden situar en él.</translation>
    </message>
    <message>
        <source>The source %1 is missing.</source>
        <translation>Falta la fuente %1.</translation>
    </message>
    <message>
        <source>The source %1 has changed since the project was saved.</source>
        <translation>La fuente %1 ha cambiado desde que se guardó el proyecto.</translation>
    </message>
    <message>
        <source>Smooth a region ×%1</source>
        <translation>Suavizar una región ×%1</translation>
    </message>
    <message>
        <source>Smooth ×%1</source>
        <translation>Suavizar ×%1</translation>
    </message>
    <message>
        <source>Densify</source>
        <translation>Densificar</translation>
    </message>
    <message>
        <source>Restore the measured seabed</source>
        <translation>Restaurar el fondo medido</translation>
    </message>
    <message>
        <source>Reshape</source>
        <translation>Remodelar</translation>
    </message>
    <message>
        <source>Move the %1 m contour</source>
        <translation>Mover el veril de %1 m</translation>
    </message>
    <message>
        <source>Move the %1 m contour, guard off</source>
        <translation>Mover el veril de %1 m, sin salvaguarda</translation>
    </message>
    <message>
        <source>Protect a zone</source>
        <translation>Proteger una zona</translation>
    </message>
    <message>
        <source>Remove a protected zone</source>
        <translation>Quitar una zona protegida</translation>
    </message>
    <message>
        <source>Feature: %1</source>
        <translation>Forma: %1</translation>
    </message>
    <message>
        <source>Swap a sounding</source>
        <translation>Cambiar una sonda</translation>
    </message>
    <message>
        <source>Pin a sounding</source>
        <translation>Fijar una sonda</translation>
    </message>
    <message>
        <source>Remove a sounding</source>
        <translation>Quitar una sonda</translation>
    </message>
    <message>
        <source>Restore safety</source>
        <translation>Restaurar seguridad</translation>
    </message>
    <message>
        <source>Simplify</source>
        <translation>Simplificar</translation>
    </message>
    <message>
        <source>Accept a finding</source>
        <translation>Aceptar una incidencia</translation>
    </message>
    <message>
        <source>Withdraw an acceptance</source>
        <translation>Retirar una aceptación</translation>
    </message>
    <message>
        <source>Chart</source>
        <translation>Carta</translation>
    </message>
    <message>
        <source>Label</source>
        <translation>Etiqueta</translation>
    </message>
    <message>
        <source>Safe</source>
        <translation>Segura</translation>
    </message>
    <message>
        <source>Ladder</source>
        <translation>Escalera</translation>
    </message>
    <message>
        <source>Radius</source>
        <translation>Radio</translation>
    </message>
    <message>
        <source>Variable radius</source>
        <translation>Radio variable</translation>
    </message>
    <message>
        <source>Grid</source>
        <translation>Malla</translation>
    </message>
    <message>
        <source>Selected</source>
        <translation>Seleccionada</translation>
    </message>
    <message>
        <source>Least depth</source>
        <translation>Sonda mínima</translation>
    </message>
    <message>
        <source>Controlling depth</source>
        <translation>Profundidad determinante</translation>
    </message>
    <message>
        <source>Deep</source>
        <translation>Sonda profunda</translation>
    </message>
    <message>
        <source>Fill</source>
        <translation>Relleno</translation>
    </message>
    <message>
        <source>Supporting</source>
        <translation>Apoyo</translation>
    </message>
    <message>
        <source>Prime shoal</source>
        <translation>Bajo principal</translation>
    </message>
    <message>
        <source>Prime deep</source>
        <translation>Profunda principal</translation>
    </message>
    <message>
        <source>Background</source>
        <translation>De fondo</translation>
    </message>
    <message>
        <source>Morphology</source>
        <translation>Morfología</translation>
    </message>
    <message>
        <source>Pinned</source>
        <translation>Fijada</translation>
    </message>
    <message>
        <source>Building the surface</source>
        <translation>Construyendo la superficie</translation>
    </message>
    <message>
        <source>The scale must be a denominator from 1 to 1000000000, such as 20000 for 1:20 000.</source>
        <translation>La escala debe ser un denominador de 1 a 1000000000, como 20000 para 1:20 000.</translation>
    </message>
    <message>
        <source>At scale 1:%1 the sheet would be too large: %2 by %3 m of paper, where the limit is %4 m a side. Choose 1:%5 or smaller, or remove stray soundings from the survey.</source>
        <translation>A escala 1:%1 la hoja sería demasiado grande: %2 por %3 m de papel, con un límite de %4 m de lado. Elija 1:%5 o menor, o quite las sondas aisladas del levantamiento.</translation>
    </message>
    <message>
        <source>Densifying %1 vertices %2 times would pass the limit of %3 vertices.</source>
        <translation>Densificar %1 vértices %2 veces superaría el límite de %3 vértices.</translation>
    </message>
    <message>
        <source>Densifying</source>
        <translation>Densificando</translation>
    </message>
    <message>
        <source>Making the surface safe</source>
        <translation>Haciendo segura la superficie</translation>
    </message>
    <message>
        <source>Smoothing</source>
        <translation>Suavizado</translation>
    </message>
    <message>
        <source>A survey this large needs temporary space in %1: %2. Set TMPDIR to a folder with more room.</source>
        <translation>Un levantamiento tan grande necesita espacio temporal en %1: %2. Apunte TMPDIR a una carpeta con más espacio.</translation>
    </message>
    <message>
        <source>A chart needs at least three soundings at different positions; the survey has %1.</source>
        <translation>Una carta necesita al menos tres sondas en posiciones distintas; el levantamiento tiene %1.</translation>
    </message>
    <message>
        <source>All soundings lie on one straight line (they are collinear), so they span no area.</source>
        <translation>Todas las sondas están en una recta (son colineales), así que no abarcan ningún área.</translation>
    </message>
    <message>
        <source>Finding the surveyed area</source>
        <translation>Buscando el área levantada</translation>
    </message>
    <message>
        <source>A maximum gap of %1 m joins nothing: the soundings are %2 m apart.</source>
        <translation>Un hueco máximo de %1 m no une nada: las sondas distan %2 m.</translation>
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
        <translation>El francés, el español y el neerlandés son traducciones automáticas que ningún hablante nativo ha revisado. Cuando la seguridad dependa de la redacción, guíese por el inglés.</translation>
    </message>
    <message>
        <source>&amp;Manual</source>
        <translation>&amp;Manual</translation>
    </message>
    <message>
        <source>&amp;Preferences…</source>
        <translation>&amp;Preferencias…</translation>
    </message>
    <message>
        <source>The views and tools</source>
        <translation>Las vistas y herramientas</translation>
    </message>
    <message>
        <source>%1 menu</source>
        <translation>Menú %1</translation>
    </message>
    <message>
        <source>The LAS file is truncated or damaged.</source>
        <translation>El archivo LAS está truncado o dañado.</translation>
    </message>
    <message>
        <source>LAZ is compressed, and no reader for it is packaged. Convert it to LAS with &quot;laszip -i survey.laz -o survey.las&quot; or &quot;pdal translate survey.laz survey.las&quot;.</source>
        <translation>LAZ está comprimido y no se incluye ningún lector. Conviértalo a LAS con «laszip -i survey.laz -o survey.las» o «pdal translate survey.laz survey.las».</translation>
    </message>
    <message>
        <source>The LAS file is truncated: it claims %1 points and has room for %2.</source>
        <translation>El archivo LAS está truncado: declara %1 puntos y tiene sitio para %2.</translation>
    </message>
    <message>
        <source>Points left out: %1 withheld, %2 classed as noise, %3 with no possible position or depth.</source>
        <translation>Puntos omitidos: %1 retenidos, %2 clasificados como ruido, %3 sin posición o profundidad posible.</translation>
    </message>
    <message>
        <source>It has no usable point.</source>
        <translation>No tiene puntos utilizables.</translation>
    </message>
    <message>
        <source>It is truncated or damaged. %1</source>
        <translation>Está truncado o dañado. %1</translation>
    </message>
    <message>
        <source>Its soundings could be in any of these: %1.</source>
        <translation>Sus sondas podrían estar en cualquiera de estas capas: %1.</translation>
    </message>
    <message>
        <source>There is no field &quot;%1&quot;. The layer has: %2.</source>
        <translation>No hay campo «%1». La capa tiene: %2.</translation>
    </message>
    <message>
        <source>Its points have no Z, and the depths could be in any of these fields: %1.</source>
        <translation>Sus puntos no tienen Z, y las profundidades podrían estar en cualquiera de estos campos: %1.</translation>
    </message>
    <message>
        <source>The layer has no point with a usable depth.</source>
        <translation>La capa no tiene puntos con profundidad utilizable.</translation>
    </message>
    <message>
        <source>Features left out for want of a usable point or depth: %1.</source>
        <translation>Objetos omitidos por falta de punto o profundidad utilizable: %1.</translation>
    </message>
    <message>
        <source>The values are those of the field %1.</source>
        <translation>Los valores son los del campo %1.</translation>
    </message>
    <message>
        <source>The values are the points&apos; Z.</source>
        <translation>Los valores son la Z de los puntos.</translation>
    </message>
    <message>
        <source>%1 is not a vector file that Leadline reads, or is damaged.</source>
        <translation>%1 no es un archivo vectorial que Leadline lea, o está dañado.</translation>
    </message>
    <message>
        <source>%1 is truncated or damaged: %2</source>
        <translation>%1 está truncado o dañado: %2</translation>
    </message>
    <message>
        <source>The grid claims blocks of %1 by %2 cells, which are too large to read. Save it in tiles.</source>
        <translation>La malla declara bloques de %1 por %2 celdas, demasiado grandes para leerlos. Guárdela en teselas.</translation>
    </message>
    <message>
        <source>It holds no grid.</source>
        <translation>No contiene ninguna malla.</translation>
    </message>
    <message>
        <source>It holds several grids: %1.</source>
        <translation>Contiene varias mallas: %1.</translation>
    </message>
    <message>
        <source>There is no band &quot;%1&quot;. The grid has %2.</source>
        <translation>No hay banda «%1». La malla tiene %2.</translation>
    </message>
    <message>
        <source>Band %1 of %2 is taken as the depths.</source>
        <translation>La banda %1 de %2 se toma como las profundidades.</translation>
    </message>
    <message>
        <source>With a datum offset, the sign of the values (%1) does not tell whether they are depths or heights.</source>
        <translation>Con un desplazamiento de datum, el signo de los valores (%1) no indica si son profundidades o alturas.</translation>
    </message>
    <message>
        <source>%1 m is added to every depth to bring it to the chart&apos;s datum.</source>
        <translation>Se suman %1 m a cada profundidad para reducirla al datum de la carta.</translation>
    </message>
    <message>
        <source>Its own vertical datum, %1, is renamed %2. No depth changes.</source>
        <translation>Su propio datum vertical, %1, pasa a llamarse %2. Ninguna profundidad cambia.</translation>
    </message>
    <message>
        <source>Soundings left out under a superseding survey: %1.</source>
        <translation>Sondas omitidas bajo un levantamiento que las sustituye: %1.</translation>
    </message>
    <message>
        <source>No sounding lies in the extent. Give it in the chart&apos;s coordinates (%1).</source>
        <translation>No hay sondas en la extensión. Indíquela en las coordenadas de la carta (%1).</translation>
    </message>
    <message>
        <source>The survey is kept on disk. Every sounding is checked; figures are chosen from the shoalest in each cell of %1 m.</source>
        <translation>El levantamiento se mantiene en disco. Se comprueba cada sonda; las cifras se eligen entre las más someras de cada celda de %1 m.</translation>
    </message>
    <message>
        <source>Soundings left out as far-off strays: %1 (the first at %2, %3).</source>
        <translation>Sondas omitidas por aisladas y lejanas: %1 (la primera en %2, %3).</translation>
    </message>
    <message>
        <source>The land covers the whole survey.</source>
        <translation>La tierra cubre todo el levantamiento.</translation>
    </message>
    <message>
        <source>None of the land lies near the survey.</source>
        <translation>No hay tierra cerca del levantamiento.</translation>
    </message>
    <message>
        <source>Soundings left out because they lie on land: %1.</source>
        <translation>Sondas omitidas por estar en tierra: %1.</translation>
    </message>
    <message>
        <source>It is not text, nor a grid or point file that Leadline reads, or it is damaged.</source>
        <translation>No es texto, ni una malla o archivo de puntos que Leadline lea, o está dañado.</translation>
    </message>
    <message>
        <source>It has a line of more than a million characters, so it is no table of soundings.</source>
        <translation>Tiene una línea de más de un millón de caracteres, así que no es una tabla de sondas.</translation>
    </message>
    <message>
        <source>The survey does not reach into the extent.</source>
        <translation>El levantamiento no llega a la extensión.</translation>
    </message>
    <message>
        <source>line %1: %2</source>
        <translation>línea %1: %2</translation>
    </message>
    <message>
        <source>&quot;%1&quot; must be a table.</source>
        <translation>«%1» debe ser una tabla.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a known key. Here the keys are: %2.</source>
        <translation>«%1» no es una clave conocida. Aquí las claves son: %2.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; must be a number from %2 to %3.</source>
        <translation>«%1» debe ser un número de %2 a %3.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; must be text in quotes.</source>
        <translation>«%1» debe ser un texto entre comillas.</translation>
    </message>
    <message>
        <source>&quot;levels.metres&quot; must be a list of depths, such as [2, 5, 10].</source>
        <translation>&quot;levels.metres&quot; debe ser una lista de profundidades, como [2, 5, 10].</translation>
    </message>
    <message>
        <source>it is far too long to be a profile.</source>
        <translation>es demasiado largo para ser un perfil.</translation>
    </message>
    <message>
        <source>&quot;rounding&quot; must be &quot;decimetres&quot; or &quot;half-metres&quot;.</source>
        <translation>&quot;rounding&quot; debe ser &quot;decimetres&quot; o &quot;half-metres&quot;.</translation>
    </message>
    <message>
        <source>Each series of levels starts with [[levels]].</source>
        <translation>Cada serie de niveles empieza con [[levels]].</translation>
    </message>
    <message>
        <source>There is no profile &quot;%1&quot;. Give a .toml file, or one of: %2.</source>
        <translation>No hay perfil «%1». Indique un archivo .toml, o uno de: %2.</translation>
    </message>
    <message>
        <source>Thinning</source>
        <translation>Diezmando</translation>
    </message>
    <message>
        <source>A coherence threshold needs a survey that was read with its coherence column or band.</source>
        <translation>Un umbral de coherencia requiere un levantamiento leído con su columna o banda de coherencia.</translation>
    </message>
    <message>
        <source>Weights need a survey that was read with its coherence column or band, or a BAG or S-102 file with uncertainty.</source>
        <translation>Los pesos requieren un levantamiento leído con su columna o banda de coherencia, o un archivo BAG o S-102 con incertidumbre.</translation>
    </message>
    <message>
        <source>Filtering</source>
        <translation>Filtrando</translation>
    </message>
    <message>
        <source>Fewer than three soundings reach the coherence threshold.</source>
        <translation>Menos de tres sondas alcanzan el umbral de coherencia.</translation>
    </message>
    <message>
        <source>Refining</source>
        <translation>Refinando</translation>
    </message>
    <message>
        <source>The soundings to simplify lie on one line.</source>
        <translation>Las sondas que se van a simplificar están en una recta.</translation>
    </message>
    <message>
        <source>The number of points or the error to stop at must be above zero.</source>
        <translation>El número de puntos o el error de parada debe ser mayor que cero.</translation>
    </message>
    <message>
        <source>Sorting the soundings</source>
        <translation>Ordenando las sondas</translation>
    </message>
    <message>
        <source>Measuring the errors</source>
        <translation>Midiendo los errores</translation>
    </message>
    <message>
        <source>The chart holds too few soundings to simplify.</source>
        <translation>La carta contiene muy pocas sondas para simplificar.</translation>
    </message>
    <message>
        <source>%1 m shoaler</source>
        <translation>%1 m más somero</translation>
    </message>
    <message>
        <source>%1 m deeper</source>
        <translation>%1 m más profundo</translation>
    </message>
    <message>
        <source>Surface against soundings</source>
        <translation>Superficie frente a sondas</translation>
    </message>
    <message>
        <source>The vertical datums of the chart and the survey are both unknown</source>
        <translation>Se desconocen los datums verticales de la carta y del levantamiento</translation>
    </message>
    <message>
        <source>The survey&apos;s vertical datum is %1, and the chart&apos;s is unknown</source>
        <translation>El datum vertical del levantamiento es %1, y el de la carta se desconoce</translation>
    </message>
    <message>
        <source>The chart&apos;s vertical datum is %1, and the survey&apos;s is unknown</source>
        <translation>El datum vertical de la carta es %1, y el del levantamiento se desconoce</translation>
    </message>
    <message>
        <source>The chart&apos;s vertical datum is %1, but the survey&apos;s is %2</source>
        <translation>El datum vertical de la carta es %1, pero el del levantamiento es %2</translation>
    </message>
    <message>
        <source>%1. Depths were compared as they stand.</source>
        <translation>%1. Las profundidades se compararon tal cual.</translation>
    </message>
    <message>
        <source>Beyond the bounds of the chart, and not checked (soundings: %1)</source>
        <translation>Fuera de los límites de la carta, y sin comprobar (sondas: %1)</translation>
    </message>
    <message>
        <source>The outline of a depth area crosses itself, or has a hole astray</source>
        <translation>El contorno de un área de profundidad se cruza, o tiene un hueco fuera de sitio</translation>
    </message>
    <message>
        <source>A depth area overlaps another, or land</source>
        <translation>Un área de profundidad se solapa con otra, o con tierra</translation>
    </message>
    <message>
        <source>The depth areas leave a gap in the coverage</source>
        <translation>Las áreas de profundidad dejan un hueco en la cobertura</translation>
    </message>
    <message>
        <source>S-58 check %1: %2</source>
        <translation>Comprobación S-58 %1: %2</translation>
    </message>
    <message>
        <source>the %1 m contour lies in an area of other depths</source>
        <translation>el veril de %1 m está en un área de otras profundidades</translation>
    </message>
    <message>
        <source>the %1 m contour runs over land</source>
        <translation>el veril de %1 m pasa por tierra</translation>
    </message>
    <message>
        <source>the %1 m contour runs outside the coverage</source>
        <translation>el veril de %1 m sale de la cobertura</translation>
    </message>
    <message>
        <source>the %1 m contour runs along the limit of the data</source>
        <translation>el veril de %1 m sigue el límite de los datos</translation>
    </message>
    <message>
        <source>the %1 m contour divides areas that part at another depth</source>
        <translation>el veril de %1 m divide áreas que se separan a otra profundidad</translation>
    </message>
    <message>
        <source>the %1 m contour does not lie between two areas</source>
        <translation>el veril de %1 m no está entre dos áreas</translation>
    </message>
    <message>
        <source>an area lacks its range of depths</source>
        <translation>a un área le falta su intervalo de profundidades</translation>
    </message>
    <message>
        <source>an area&apos;s depths run from %1 to %2 m</source>
        <translation>las profundidades de un área van de %1 a %2 m</translation>
    </message>
    <message>
        <source>an area begins at %1 m, which is no contour&apos;s depth</source>
        <translation>un área empieza en %1 m, que no es la profundidad de ningún veril</translation>
    </message>
    <message>
        <source>a depth area reaches outside the coverage</source>
        <translation>un área de profundidad sale de la cobertura</translation>
    </message>
    <message>
        <source>a depth area has no zone of confidence</source>
        <translation>un área de profundidad no tiene zona de confianza</translation>
    </message>
    <message>
        <source>the sounding %1 shares its position with another</source>
        <translation>la sonda %1 comparte posición con otra</translation>
    </message>
    <message>
        <source>the sounding %1 lies outside the coverage</source>
        <translation>la sonda %1 está fuera de la cobertura</translation>
    </message>
    <message>
        <source>the sounding %1 lies on the deep side of its own contour</source>
        <translation>la sonda %1 está en el lado profundo de su propio veril</translation>
    </message>
    <message>
        <source>vertices of contours are closer than 0.3 mm (places: %1)</source>
        <translation>hay vértices de veriles a menos de 0,3 mm (lugares: %1)</translation>
    </message>
    <message>
        <source>The figure %1 stands in an area that promises %2 m</source>
        <translation>La cifra %1 está en un área que promete %2 m</translation>
    </message>
    <message>
        <source>%1 m is shoaler than the %2 m that the figures and contours around it suggest</source>
        <translation>%1 m es más somero que los %2 m que sugieren las cifras y veriles cercanos</translation>
    </message>
    <message>
        <source>Leadline</source>
        <translation>Leadline</translation>
    </message>
    <message>
        <source>Virtual gridding</source>
        <translation>Mallado virtual</translation>
    </message>
    <message>
        <source>Maximum rasterisation</source>
        <translation>Rasterización por máximo</translation>
    </message>
    <message>
        <source>Raster coarsening</source>
        <translation>Engrosado de ráster</translation>
    </message>
    <message>
        <source>IDW</source>
        <translation>IDW</translation>
    </message>
    <message>
        <source>TIN simplification</source>
        <translation>Simplificación del TIN</translation>
    </message>
    <message>
        <source>Double buffering</source>
        <translation>Doble búfer</translation>
    </message>
    <message>
        <source>Methods can only be compared on a survey.</source>
        <translation>Los métodos solo se pueden comparar sobre un levantamiento.</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Método</translation>
    </message>
    <message>
        <source>Unsafe</source>
        <translation>Inseguras</translation>
    </message>
    <message>
        <source>Worst, m</source>
        <translation>Peor, m</translation>
    </message>
    <message>
        <source>Given away, %</source>
        <translation>Agua cedida, %</translation>
    </message>
    <message>
        <source>Crowded, mm</source>
        <translation>Apretado, mm</translation>
    </message>
    <message>
        <source>Corners</source>
        <translation>Esquinas</translation>
    </message>
    <message>
        <source>RMS, m</source>
        <translation>RMS, m</translation>
    </message>
    <message>
        <source>Checking what was written</source>
        <translation>Comprobando lo escrito</translation>
    </message>
    <message>
        <source>%1 is not a GeoPackage, Shapefile, GeoJSON, S-57 or DXF name.</source>
        <translation>%1 no es un nombre de GeoPackage, Shapefile, GeoJSON, S-57 ni DXF.</translation>
    </message>
    <message>
        <source>Cannot write %1: readers would apply %2 to it, which is an update of another cell.</source>
        <translation>No se puede escribir %1: los lectores le aplicarían %2, que es una actualización de otra celda.</translation>
    </message>
    <message>
        <source>%1 is not a chart that Leadline reads, or is damaged.</source>
        <translation>%1 no es una carta que Leadline lea, o está dañado.</translation>
    </message>
    <message>
        <source>Reading the chart</source>
        <translation>Leyendo la carta</translation>
    </message>
    <message>
        <source>%1 holds no depth areas, contours or soundings.</source>
        <translation>%1 no contiene áreas de profundidad, veriles ni sondas.</translation>
    </message>
    <message>
        <source>Features of the chart left out because they have no shape or no depth: %1.</source>
        <translation>Objetos de la carta omitidos por no tener geometría o profundidad: %1.</translation>
    </message>
    <message>
        <source>The chart carries a warning: %1</source>
        <translation>La carta lleva una advertencia: %1</translation>
    </message>
    <message>
        <source>The layers of %1 are not all in one CRS.</source>
        <translation>Las capas de %1 no están todas en el mismo SRC.</translation>
    </message>
    <message>
        <source>%1 holds positions that are no place on a map.</source>
        <translation>%1 contiene posiciones que no son ningún lugar de un mapa.</translation>
    </message>
    <message>
        <source>%1 cannot be placed: it names no CRS.</source>
        <translation>No se puede situar %1: no indica ningún SRC.</translation>
    </message>
    <message>
        <source>The chart names no scale. 1:%1 was taken, which suits its size.</source>
        <translation>La carta no indica escala. Se tomó 1:%1, adecuada a su tamaño.</translation>
    </message>
    <message>
        <source>A chart&apos;s depths cannot be shifted to another datum. Give the offset to the survey instead.</source>
        <translation>Las profundidades de una carta no se pueden trasladar a otro datum. Aplique el desplazamiento al levantamiento.</translation>
    </message>
    <message>
        <source>The drawing was not written whole. Is the disk full? %1</source>
        <translation>El dibujo no se escribió entero. ¿Está lleno el disco? %1</translation>
    </message>
    <message>
        <source>1:%1, %2. Figures are depths in metres; Z is elevation.</source>
        <translation>1:%1, %2. Las cifras son profundidades en metros; Z es la elevación.</translation>
    </message>
    <message>
        <source>Vertical datum: %1</source>
        <translation>Datum vertical: %1</translation>
    </message>
    <message>
        <source>%1 is not a GeoPackage, CSV or JSON name.</source>
        <translation>%1 no es un nombre de GeoPackage, CSV ni JSON.</translation>
    </message>
    <message>
        <source>Features of the layer %1 left out because they have no depth: %2.</source>
        <translation>Objetos de la capa %1 omitidos por no tener profundidad: %2.</translation>
    </message>
    <message>
        <source>The layer %1 of %2 has no field of numbers called %3.</source>
        <translation>La capa %1 de %2 no tiene un campo numérico llamado %3.</translation>
    </message>
    <message>
        <source>The layer %1 of %2 has no depths.</source>
        <translation>La capa %1 de %2 no tiene profundidades.</translation>
    </message>
    <message>
        <source>%1 Its fields of numbers are: %2.</source>
        <translation>%1 Sus campos numéricos son: %2.</translation>
    </message>
    <message>
        <source>It is not clear which field of the layer %1 of %2 holds the depths.</source>
        <translation>No está claro qué campo de la capa %1 de %2 contiene las profundidades.</translation>
    </message>
    <message>
        <source>S-57 holds longitude and latitude, and this chart is in local metres. Import the survey with its CRS.</source>
        <translation>S-57 contiene longitud y latitud, y esta carta está en metros locales. Importe el levantamiento con su SRC.</translation>
    </message>
    <message>
        <source>An S-57 cell cannot lie across 180 degrees, or around a pole. Chart each side as a sheet of its own.</source>
        <translation>Una celda S-57 no puede cruzar el meridiano 180 ni rodear un polo. Haga una hoja para cada lado.</translation>
    </message>
    <message>
        <source>%1 is an update. Open its base cell, which ends in .000.</source>
        <translation>%1 es una actualización. Abra su celda base, que termina en .000.</translation>
    </message>
    <message>
        <source>The depths of %1 are not in metres.</source>
        <translation>Las profundidades de %1 no están en metros.</translation>
    </message>
    <message>
        <source>The cell was read with its updates, up to number %1.</source>
        <translation>La celda se leyó con sus actualizaciones, hasta la número %1.</translation>
    </message>
    <message>
        <source>The cell cannot be written: %1</source>
        <translation>No se puede escribir la celda: %1</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a producer code: give two letters or digits, such as AA.</source>
        <translation>«%1» no es un código de productor: indique dos letras o cifras, como AA.</translation>
    </message>
    <message>
        <source>the cell is larger than 5 MB</source>
        <translation>la celda supera los 5 MB</translation>
    </message>
    <message>
        <source>the file&apos;s name should be like %1</source>
        <translation>el nombre del archivo debería ser como %1</translation>
    </message>
    <message>
        <source>%1 is not a known producer code</source>
        <translation>%1 no es un código de productor conocido</translation>
    </message>
    <message>
        <source>the file&apos;s name does not start with the producer code</source>
        <translation>el nombre del archivo no empieza por el código de productor</translation>
    </message>
    <message>
        <source>This is a cell of bathymetry, and not a certified ENC. No independent validator has checked it.</source>
        <translation>Esta es una celda de batimetría, no una ENC certificada. Ningún validador independiente la ha comprobado.</translation>
    </message>
    <message>
        <source>S-58 checks met by the way it is built: %1.</source>
        <translation>Comprobaciones S-58 cumplidas por construcción: %1.</translation>
    </message>
    <message>
        <source>S-58 checks met, as tested on the written cell: %1.</source>
        <translation>Comprobaciones S-58 cumplidas, probadas en la celda escrita: %1.</translation>
    </message>
    <message>
        <source>It has hard findings, so no S-58 check is claimed for it.</source>
        <translation>Tiene incidencias graves, así que no se da por cumplida ninguna comprobación S-58.</translation>
    </message>
    <message>
        <source>Not met: %1.</source>
        <translation>No cumplidas: %1.</translation>
    </message>
    <message>
        <source>At 1:%1 the chart spans no area.</source>
        <translation>A 1:%1 la carta no abarca ningún área.</translation>
    </message>
    <message>
        <source>There is no survey. A chart made from this one is checked against it alone.</source>
        <translation>No hay levantamiento. Una carta hecha a partir de esta solo se comprueba con ella.</translation>
    </message>
    <message>
        <source>With no depth areas, the shoal side of a contour is told from its neighbours. Where they do not tell, it is the inside of a ring, or the left of a line.</source>
        <translation>Sin áreas de profundidad, el lado somero de un veril se deduce de sus vecinos. Si no lo indican, es el interior de un anillo o la izquierda de una línea.</translation>
    </message>
    <message>
        <source>A filter removed a shoal of %1 m, %2 m shoaler than what is left</source>
        <translation>Un filtro eliminó un bajo de %1 m, %2 m más somero que lo que queda</translation>
    </message>
    <message>
        <source>Only one existing chart can be opened at a time.</source>
        <translation>Solo se puede abrir una carta existente a la vez.</translation>
    </message>
    <message>
        <source>Land and an extent apply to a survey, and there is only a chart.</source>
        <translation>La tierra y la extensión se aplican a un levantamiento, y solo hay una carta.</translation>
    </message>
    <message>
        <source>Error of the surface</source>
        <translation>Error de la superficie</translation>
    </message>
    <message>
        <source>Sounding less surface, in metres. Red is deeper than measured. Boxes span the quartiles, and whiskers all but a hundredth at each end. Leadline&apos;s surface is the smoothed one, before its contours are generalised. Double buffering has none.</source>
        <translation>Sonda menos superficie, en metros. El rojo es más profundo que lo medido. Las cajas abarcan los cuartiles, y los bigotes todo salvo una centésima en cada extremo. La superficie de Leadline es la suavizada, antes de generalizar sus veriles. El doble búfer no tiene.</translation>
    </message>
    <message>
        <source>Scale</source>
        <translation>Escala</translation>
    </message>
    <message>
        <source>Source soundings</source>
        <translation>Sondas de origen</translation>
    </message>
    <message>
        <source>Cell size and buffer radius</source>
        <translation>Tamaño de celda y radio del búfer</translation>
    </message>
    <message>
        <source>Safety and legibility</source>
        <translation>Seguridad y legibilidad</translation>
    </message>
    <message>
        <source>The same ground by each method</source>
        <translation>El mismo fondo con cada método</translation>
    </message>
    <message>
        <source>At chart scale. A red cross is a sounding shoaler than its depth area promises.</source>
        <translation>A la escala de la carta. Una cruz roja es una sonda más somera de lo que promete su área de profundidad.</translation>
    </message>
    <message>
        <source>Unsafe soundings on the whole chart: %1</source>
        <translation>Sondas inseguras en toda la carta: %1</translation>
    </message>
    <message>
        <source>A comparison is written as .pdf, .csv or .json, not as %1.</source>
        <translation>Una comparación se escribe como .pdf, .csv o .json, no como %1.</translation>
    </message>
    <message>
        <source>Comparison of methods</source>
        <translation>Comparación de métodos</translation>
    </message>
    <message>
        <source>The format of %1 is unknown. Use the extension .gpkg, .shp, .geojson, .000 or .dxf for the chart, .pdf or .svg for a sheet, .png for a picture, .csv for the soundings, .xyz, .tif or .ply for the surface, or .leadline for the project.</source>
        <translation>Se desconoce el formato de %1. Use la extensión .gpkg, .shp, .geojson, .000 o .dxf para la carta, .pdf o .svg para una hoja, .png para una imagen, .csv para las sondas, .xyz, .tif o .ply para la superficie, o .leadline para el proyecto.</translation>
    </message>
    <message>
        <source>An existing chart has no surface. Show Leadline&apos;s chart to export its surface.</source>
        <translation>Una carta existente no tiene superficie. Muestre la carta de Leadline para exportar su superficie.</translation>
    </message>
    <message>
        <source>Findings are written as .pdf, .gpkg, .csv or .json, not as %1.</source>
        <translation>Las incidencias se escriben como .pdf, .gpkg, .csv o .json, no como %1.</translation>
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
        <translation>Página %1</translation>
    </message>
    <message>
        <source>Hard</source>
        <translation>Grave</translation>
    </message>
    <message>
        <source>Warning</source>
        <translation>Advertencia</translation>
    </message>
    <message>
        <source>Notice</source>
        <translation>Aviso</translation>
    </message>
    <message>
        <source>FAILED: hard findings: %1; soundings shoaler than charted: %2.</source>
        <translation>NO SUPERADA: incidencias graves: %1; sondas más someras que la carta: %2.</translation>
    </message>
    <message>
        <source>FAILED: hard findings: %1. Not checked against a survey.</source>
        <translation>NO SUPERADA: incidencias graves: %1. No comprobada con un levantamiento.</translation>
    </message>
    <message>
        <source>UNVERIFIED: no hard findings, but not checked against a survey.</source>
        <translation>SIN VERIFICAR: sin incidencias graves, pero no comprobada con un levantamiento.</translation>
    </message>
    <message>
        <source>PASSED: no hard findings, and no sounding is shoaler than charted.</source>
        <translation>SUPERADA: sin incidencias graves, y ninguna sonda es más somera que la carta.</translation>
    </message>
    <message>
        <source>Written %1 UTC.</source>
        <translation>Escrito el %1 UTC.</translation>
    </message>
    <message>
        <source>Counts</source>
        <translation>Recuentos</translation>
    </message>
    <message>
        <source>Depth areas: %1; contours: %2; soundings: %3</source>
        <translation>Áreas de profundidad: %1; veriles: %2; sondas: %3</translation>
    </message>
    <message>
        <source>Shoaler than charted</source>
        <translation>Más someras que la carta</translation>
    </message>
    <message>
        <source>Water given away</source>
        <translation>Agua cedida</translation>
    </message>
    <message>
        <source>%1% of the source soundings are deeper than their area says</source>
        <translation>El %1 % de las sondas de origen son más profundas de lo que indica su área</translation>
    </message>
    <message>
        <source>Findings</source>
        <translation>Incidencias</translation>
    </message>
    <message>
        <source>Nothing was found.</source>
        <translation>No se encontró nada.</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Tipo</translation>
    </message>
    <message>
        <source>Severity</source>
        <translation>Gravedad</translation>
    </message>
    <message>
        <source>Found</source>
        <translation>Encontradas</translation>
    </message>
    <message>
        <source>Accepted</source>
        <translation>Aceptadas</translation>
    </message>
    <message>
        <source>Sources</source>
        <translation>Fuentes</translation>
    </message>
    <message>
        <source>Synthetic demo</source>
        <translation>Demo sintética</translation>
    </message>
    <message>
        <source>Survey</source>
        <translation>Levantamiento</translation>
    </message>
    <message>
        <source>Assumptions</source>
        <translation>Supuestos</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>Ajustes</translation>
    </message>
    <message>
        <source>CRS</source>
        <translation>SRC</translation>
    </message>
    <message>
        <source>Vertical datum of the chart</source>
        <translation>Datum vertical de la carta</translation>
    </message>
    <message>
        <source>Vertical datum of the survey</source>
        <translation>Datum vertical del levantamiento</translation>
    </message>
    <message>
        <source>Contours, m</source>
        <translation>Veriles, m</translation>
    </message>
    <message>
        <source>none</source>
        <translation>ninguno</translation>
    </message>
    <message>
        <source>Safety contour</source>
        <translation>Veril de seguridad</translation>
    </message>
    <message>
        <source>Ring radius %1 mm, line distance %2 mm, aggregation %3 mm</source>
        <translation>Radio de anillo %1 mm, separación %2 mm, agregación %3 mm</translation>
    </message>
    <message>
        <source>off</source>
        <translation>desactivado</translation>
    </message>
    <message>
        <source>Sounding method</source>
        <translation>Método de selección de sondas</translation>
    </message>
    <message>
        <source>Depths from 21 to 31 m</source>
        <translation>Profundidades de 21 a 31 m</translation>
    </message>
    <message>
        <source>in decimetres</source>
        <translation>en decímetros</translation>
    </message>
    <message>
        <source>in half metres</source>
        <translation>en medios metros</translation>
    </message>
    <message>
        <source>Zone of confidence</source>
        <translation>Zona de confianza</translation>
    </message>
    <message>
        <source>Office profile</source>
        <translation>Perfil del servicio</translation>
    </message>
    <message>
        <source>Edits</source>
        <translation>Ediciones</translation>
    </message>
    <message>
        <source>Writing the report</source>
        <translation>Escribiendo el informe</translation>
    </message>
    <message>
        <source>Accepted: %1</source>
        <translation>Aceptada: %1</translation>
    </message>
    <message>
        <source>Accepted findings</source>
        <translation>Incidencias aceptadas</translation>
    </message>
    <message>
        <source>Finding</source>
        <translation>Incidencia</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Nota</translation>
    </message>
    <message>
        <source>%1 (%2 times)</source>
        <translation>%1 (%2 veces)</translation>
    </message>
    <message>
        <source>Quality assurance report</source>
        <translation>Informe de aseguramiento de la calidad</translation>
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
        <translation>Profundidades en metros bajo un datum desconocido</translation>
    </message>
    <message>
        <source>Depths in metres below %1</source>
        <translation>Profundidades en metros bajo %1</translation>
    </message>
    <message>
        <source>Scale 1:%1</source>
        <translation>Escala 1:%1</translation>
    </message>
    <message>
        <source>Positions are local metres.</source>
        <translation>Las posiciones son metros locales.</translation>
    </message>
    <message>
        <source>Projection: %1. Graticule: WGS 84.</source>
        <translation>Proyección: %1. Retícula: WGS 84.</translation>
    </message>
    <message>
        <source>Drawn by Leadline %1. True to scale when printed at 100%.</source>
        <translation>Dibujada por Leadline %1. A escala si se imprime al 100 %.</translation>
    </message>
    <message>
        <source>The paper is too small: a sheet needs at least %1 by %2 mm.</source>
        <translation>El papel es demasiado pequeño: una hoja necesita al menos %1 por %2 mm.</translation>
    </message>
    <message>
        <source>The printer did not take the sheet.</source>
        <translation>La impresora no aceptó la hoja.</translation>
    </message>
    <message>
        <source>Printing</source>
        <translation>Imprimiendo</translation>
    </message>
    <message>
        <source>Page %1 of %2</source>
        <translation>Página %1 de %2</translation>
    </message>
    <message>
        <source>Taking checksums</source>
        <translation>Calculando sumas de verificación</translation>
    </message>
    <message>
        <source>UNVERIFIED: no hard findings, but none of the survey lies on the chart.</source>
        <translation>SIN VERIFICAR: sin incidencias graves, pero nada del levantamiento cae en la carta.</translation>
    </message>
    <message>
        <source>On the chart, and checked</source>
        <translation>En la carta, y comprobadas</translation>
    </message>
    <message>
        <source>It does not read back whole. Is the disk full?</source>
        <translation>No se puede releer entero. ¿Está lleno el disco?</translation>
    </message>
    <message>
        <source>The chart is empty.</source>
        <translation>La carta está vacía.</translation>
    </message>
    <message>
        <source>Its cells hold units, such as &quot;%1&quot;. Move them to the header.</source>
        <translation>Sus celdas contienen unidades, como «%1». Páselas a la cabecera.</translation>
    </message>
    <message>
        <source>Its numbers have thousands separators. Save it without them.</source>
        <translation>Sus números tienen separadores de miles. Guárdelo sin ellos.</translation>
    </message>
    <message>
        <source>GDAL&apos;s table %1 is missing. Install the package gdal-data.</source>
        <translation>Falta la tabla %1 de GDAL. Instale el paquete gdal-data.</translation>
    </message>
    <message>
        <source>The cell has no record numbers left.</source>
        <translation>A la celda no le quedan números de registro.</translation>
    </message>
    <message>
        <source>a record is malformed</source>
        <translation>un registro está mal formado</translation>
    </message>
    <message>
        <source>it ends in the middle of a record</source>
        <translation>termina en mitad de un registro</translation>
    </message>
    <message>
        <source>the field %1 is malformed</source>
        <translation>el campo %1 está mal formado</translation>
    </message>
    <message>
        <source>its header is missing</source>
        <translation>falta su cabecera</translation>
    </message>
    <message>
        <source>it holds %1 of its %2 records</source>
        <translation>contiene %1 de sus %2 registros</translation>
    </message>
    <message>
        <source>it has curves, which an ENC may not have</source>
        <translation>tiene curvas, que una ENC no puede tener</translation>
    </message>
    <message>
        <source>its positions are not in degrees</source>
        <translation>sus posiciones no están en grados</translation>
    </message>
    <message>
        <source>record %1 does not fit</source>
        <translation>el registro %1 no encaja</translation>
    </message>
    <message>
        <source>node or edge %1 is incomplete or off the globe</source>
        <translation>el nodo o arco %1 está incompleto o fuera del globo</translation>
    </message>
    <message>
        <source>feature %1 lacks one of its nodes or edges</source>
        <translation>al objeto %1 le falta uno de sus nodos o arcos</translation>
    </message>
    <message>
        <source>its features repeat the same edges beyond reason</source>
        <translation>sus objetos repiten los mismos arcos de forma desmesurada</translation>
    </message>
    <message>
        <source>The update %1 cannot be applied to %2: %3.</source>
        <translation>La actualización %1 no se puede aplicar a %2: %3.</translation>
    </message>
    <message>
        <source>update %1 is missing (%2)</source>
        <translation>falta la actualización %1 (%2)</translation>
    </message>
    <message>
        <source>it is a base cell</source>
        <translation>es una celda base</translation>
    </message>
    <message>
        <source>The update %1 cancels %2, which must no longer be used.</source>
        <translation>La actualización %1 anula %2, que ya no debe usarse.</translation>
    </message>
    <message>
        <source>%1 belongs to an earlier edition, and was passed over.</source>
        <translation>%1 pertenece a una edición anterior y se ha omitido.</translation>
    </message>
    <message>
        <source>it is for edition %1, and the cell is edition %2</source>
        <translation>es para la edición %1, y la celda es la edición %2</translation>
    </message>
    <message>
        <source>it repeats update %1</source>
        <translation>repite la actualización %1</translation>
    </message>
    <message>
        <source>%1 is not a file that can be read.</source>
        <translation>%1 no es un archivo que se pueda leer.</translation>
    </message>
    <message>
        <source>%1 is too large to be a cell.</source>
        <translation>%1 es demasiado grande para ser una celda.</translation>
    </message>
    <message>
        <source>Fields that an ENC may not have were left out: %1.</source>
        <translation>Se han omitido campos que una ENC no puede tener: %1.</translation>
    </message>
    <message>
        <source>The positions of %1 are not on WGS 84.</source>
        <translation>Las posiciones de %1 no están en WGS 84.</translation>
    </message>
    <message>
        <source>The changes are too large for an update file. Write a new edition.</source>
        <translation>Los cambios son demasiado grandes para un archivo de actualización. Escriba una nueva edición.</translation>
    </message>
    <message>
        <source>Wreck</source>
        <translation>Naufragio</translation>
    </message>
    <message>
        <source>Rock</source>
        <translation>Roca</translation>
    </message>
    <message>
        <source>Obstruction</source>
        <translation>Obstrucción</translation>
    </message>
    <message>
        <source>%1, %2 m</source>
        <translation>%1, %2 m</translation>
    </message>
    <message>
        <source>%1, depth unknown</source>
        <translation>%1, profundidad desconocida</translation>
    </message>
    <message>
        <source>Dangers lost or too deep</source>
        <translation>Peligros perdidos o demasiado profundos</translation>
    </message>
    <message>
        <source>Merged dangers</source>
        <translation>Peligros fusionados</translation>
    </message>
    <message>
        <source>Disproved dangers</source>
        <translation>Peligros descartados</translation>
    </message>
    <message>
        <source>Gaps left open</source>
        <translation>Huecos sin cubrir</translation>
    </message>
    <message>
        <source>Shoaling in a dredged area</source>
        <translation>Pérdida de calado en un área dragada</translation>
    </message>
    <message>
        <source>Steps at the seam</source>
        <translation>Escalones en la unión</translation>
    </message>
    <message>
        <source>Two contours cross</source>
        <translation>Dos veriles se cruzan</translation>
    </message>
    <message>
        <source>%1: %2 m was measured on it</source>
        <translation>%1: se midieron %2 m sobre él</translation>
    </message>
    <message>
        <source>%1: not flagged as shoaler than its area, which promises %2 m</source>
        <translation>%1: no marcado como menos profundo que su área, que promete %2 m</translation>
    </message>
    <message>
        <source>%1: not on the chart</source>
        <translation>%1: no figura en la carta</translation>
    </message>
    <message>
        <source>A whole cell is written as .000 or .gpkg, not as %1.</source>
        <translation>Una celda entera se escribe como .000 o .gpkg, no como %1.</translation>
    </message>
    <message>
        <source>The cell keeps its own name, %1, which an ECDIS expects the file to have.</source>
        <translation>La celda conserva su propio nombre, %1, que un ECDIS espera que tenga el archivo.</translation>
    </message>
    <message>
        <source>Part of the chart has a vertical datum of its own: %1.</source>
        <translation>Parte de la carta tiene su propio datum vertical: %1.</translation>
    </message>
    <message>
        <source>UNSAFE: hard findings as written: %1; soundings shoaler than charted: %2. The first, at %3: %4.</source>
        <translation>INSEGURA: incidencias graves en lo escrito: %1; sondas más someras que la carta: %2. La primera, en %3: %4.</translation>
    </message>
    <message>
        <source>%1 is an S-57 cell, which fixes its values as depths in metres. Leave the sign and the unit to the file.</source>
        <translation>%1 es una celda S-57, cuyos valores son siempre profundidades en metros. Deje el signo y la unidad al archivo.</translation>
    </message>
    <message>
        <source>The chart spans so much of the globe that its scale is up to %1% from true.</source>
        <translation>La carta abarca tanto del globo que su escala se aparta hasta un %1 % de la verdadera.</translation>
    </message>
    <message>
        <source>Both &quot;%1&quot; and &quot;%2&quot; could be the least depth. Name that one VALSOU.</source>
        <translation>Tanto «%1» como «%2» podrían ser la profundidad mínima. Llámela VALSOU.</translation>
    </message>
    <message>
        <source>No column is named as a depth, so the dangers have none.</source>
        <translation>Ninguna columna tiene nombre de profundidad, así que los peligros no la tienen.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; does not say its sign and unit. Name it like depth_m, depth_ft or elevation_m.</source>
        <translation>«%1» no indica su signo y su unidad. Llámela, por ejemplo, depth_m, depth_ft o elevation_m.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; names no unit, and was taken to be in metres.</source>
        <translation>«%1» no indica unidad y se tomó en metros.</translation>
    </message>
    <message>
        <source>Its first row must name the columns: latitude and longitude, or x and y in metres.</source>
        <translation>Su primera fila debe nombrar las columnas: latitude y longitude, o x e y en metros.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is no value for %2.</source>
        <translation>«%1» no es un valor para %2.</translation>
    </message>
    <message>
        <source>Dangers that are named neither wreck nor rock, and were taken as obstructions: %1.</source>
        <translation>Peligros que no se llaman ni naufragio ni roca, tomados como obstrucciones: %1.</translation>
    </message>
    <message>
        <source>It cannot be placed: only one of it and the survey has a CRS.</source>
        <translation>No se puede situar: solo uno de los dos, el archivo o el levantamiento, tiene SRC.</translation>
    </message>
    <message>
        <source>It holds positions that are no place on a map.</source>
        <translation>Contiene posiciones que no son ningún lugar de un mapa.</translation>
    </message>
    <message>
        <source>Feature %1 has no position.</source>
        <translation>El objeto %1 no tiene posición.</translation>
    </message>
    <message>
        <source>It is truncated or damaged: %1</source>
        <translation>Está truncado o dañado: %1</translation>
    </message>
    <message>
        <source>A quotation mark in row %1 is never closed.</source>
        <translation>Unas comillas de la fila %1 no se cierran.</translation>
    </message>
    <message>
        <source>It has more cells than the header.</source>
        <translation>Tiene más celdas que la cabecera.</translation>
    </message>
    <message>
        <source>Row %1: %2</source>
        <translation>Fila %1: %2</translation>
    </message>
    <message>
        <source>Latitudes and longitudes were taken to be on WGS 84.</source>
        <translation>Las latitudes y longitudes se tomaron en WGS 84.</translation>
    </message>
    <message>
        <source>Positions were taken to be in the chart&apos;s CRS, %1.</source>
        <translation>Las posiciones se tomaron en el SRC de la carta, %1.</translation>
    </message>
    <message>
        <source>Reading dangers</source>
        <translation>Leyendo los peligros</translation>
    </message>
    <message>
        <source>It is no cell, vector file or CSV table that Leadline reads, or is damaged.</source>
        <translation>No es una celda, un archivo vectorial ni una tabla CSV que Leadline lea, o está dañado.</translation>
    </message>
    <message>
        <source>None of its dangers lies on the chart. Are they in the CRS of the survey, or the one they name?</source>
        <translation>Ninguno de sus peligros está en la carta. ¿Están en el SRC del levantamiento o en el que indican?</translation>
    </message>
    <message>
        <source>It holds no wrecks, rocks or obstructions.</source>
        <translation>No contiene naufragios, rocas ni obstrucciones.</translation>
    </message>
    <message>
        <source>Dangers left out because they lie beyond the chart: %1.</source>
        <translation>Peligros omitidos por estar fuera de la carta: %1.</translation>
    </message>
    <message>
        <source>Cannot read dangers from %1. %2</source>
        <translation>No se pueden leer los peligros de %1. %2</translation>
    </message>
    <message>
        <source>The field %1 is taken as the least depth of each area.</source>
        <translation>El campo %1 se toma como la profundidad mínima de cada área.</translation>
    </message>
    <message>
        <source>It is not clear which fields of the layer %1 of %2 hold the range of depths. Name two, with a comma between, or one that holds each area&apos;s least depth.</source>
        <translation>No está claro qué campos de la capa %1 de %2 dan el intervalo de profundidades. Indique dos, separados por una coma, o uno con la profundidad mínima de cada área.</translation>
    </message>
    <message>
        <source>The chart&apos;s field %1: %2</source>
        <translation>Campo %1 de la carta: %2</translation>
    </message>
    <message>
        <source>S-57 has no class %1.</source>
        <translation>S-57 no tiene la clase %1.</translation>
    </message>
    <message>
        <source>Finding channels</source>
        <translation>Buscando canales</translation>
    </message>
    <message>
        <source>Left for a channel</source>
        <translation>Dejado por un canal</translation>
    </message>
    <message>
        <source>Its refinements are laid out in a way that no version of BAG defines.</source>
        <translation>Sus refinamientos están dispuestos de una forma que ninguna versión de BAG define.</translation>
    </message>
    <message>
        <source>It is damaged: a cell refers to refinements that the file does not hold.</source>
        <translation>Está dañado: una celda remite a refinamientos que el archivo no contiene.</translation>
    </message>
    <message>
        <source>Cells with no refinement, whose own value is read: %1.</source>
        <translation>Celdas sin refinamiento, de las que se lee su propio valor: %1.</translation>
    </message>
    <message>
        <source>Nodes that the hydrographer overrode, by its tracking list: %1. The new values are read; the least depth that was replaced is %2 m.</source>
        <translation>Nodos corregidos por el hidrógrafo, según la lista de seguimiento: %1. Se leen los valores nuevos; la menor profundidad sustituida es %2 m.</translation>
    </message>
    <message>
        <source>Its corrections to other vertical datums are not applied.</source>
        <translation>No se aplican sus correcciones a otros datums verticales.</translation>
    </message>
    <message>
        <source>The positions do not fit the CRS %1.</source>
        <translation>Las posiciones no encajan en el SRC %1.</translation>
    </message>
    <message>
        <source>For outputs in WGS 84: %1</source>
        <translation>Para las salidas en WGS 84: %1</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a known CRS. Give a code such as EPSG:32619, &quot;degrees&quot; for WGS 84, or &quot;local&quot; for plain metres.</source>
        <translation>«%1» no es un SRC conocido. Indique un código como EPSG:32619, «degrees» para WGS 84, o «local» para metros simples.</translation>
    </message>
    <message>
        <source>Positions must go from %1 to %2. %3 Accept that in the import options (--ballpark), or give a CRS whose datum is known.</source>
        <translation>Las posiciones deben pasar de %1 a %2. %3 Acéptelo en las opciones de importación (--ballpark), o indique un SRC de datum conocido.</translation>
    </message>
    <message>
        <source>none, as both datums are centred on the Earth</source>
        <translation>ninguna, pues ambos datums son geocéntricos</translation>
    </message>
    <message>
        <source>No datum shift is published for this place. A ballpark one may put positions hundreds of metres off.</source>
        <translation>No hay transformación de datum publicada para este lugar. Una aproximada puede desplazar las posiciones cientos de metros.</translation>
    </message>
    <message>
        <source>Datum shift: %1, accurate to %2 m.</source>
        <translation>Transformación de datum: %1, con exactitud de %2 m.</translation>
    </message>
    <message>
        <source>Datum shift: %1, of unknown accuracy.</source>
        <translation>Transformación de datum: %1, de exactitud desconocida.</translation>
    </message>
    <message>
        <source>It is used beyond its area, and may be less accurate there.</source>
        <translation>Se usa fuera de su área y puede ser allí menos exacta.</translation>
    </message>
    <message>
        <source>Its depths are marked &quot;%1&quot;, which is no unit of length that Leadline knows.</source>
        <translation>Sus profundidades están marcadas «%1», que no es una unidad de longitud que Leadline conozca.</translation>
    </message>
    <message>
        <source>GDAL warns: %1</source>
        <translation>GDAL advierte: %1</translation>
    </message>
    <message>
        <source>That is not a position. Give a latitude and then a longitude, such as 42 12.5 N 70 41.2 W or 42.208 -70.687, or an easting and a northing.</source>
        <translation>No es una posición. Indique una latitud y luego una longitud, como 42 12,5 N 70 41,2 W o 42,208 -70,687, o unas coordenadas este y norte.</translation>
    </message>
    <message>
        <source>This chart is in local metres, so it has no latitudes. Give an easting and a northing.</source>
        <translation>Esta carta está en metros locales y no tiene latitudes. Indique unas coordenadas este y norte.</translation>
    </message>
    <message>
        <source>Reading the picture</source>
        <translation>Leyendo la imagen</translation>
    </message>
    <message>
        <source>%1 cannot be read as a picture: %2</source>
        <translation>%1 no se puede leer como imagen: %2</translation>
    </message>
    <message>
        <source>%1 has no position. Georeference it first, or put its world file beside it.</source>
        <translation>%1 no tiene posición. Georreferéncielo primero o ponga a su lado su archivo de georreferencia.</translation>
    </message>
    <message>
        <source>%1 names no CRS, so it is shown in the chart&apos;s.</source>
        <translation>%1 no indica ningún SRC, por lo que se muestra en el de la carta.</translation>
    </message>
    <message>
        <source>%1 cannot be placed: it has a CRS, and the chart is in local metres.</source>
        <translation>%1 no se puede situar: tiene un SRC y la carta está en metros locales.</translation>
    </message>
    <message>
        <source>%1 lies off the chart.</source>
        <translation>%1 queda fuera de la carta.</translation>
    </message>
    <message>
        <source>None of its points has a depth. If their elevations are those of the seabed and not of the boat, the field is &quot;ele&quot;.</source>
        <translation>Ninguno de sus puntos tiene profundidad. Si sus elevaciones son las del fondo y no las del barco, el campo es «ele».</translation>
    </message>
    <message>
        <source>Finding the land</source>
        <translation>Buscando la tierra</translation>
    </message>
    <message>
        <source>coordinates in &quot;%1&quot;</source>
        <translation>coordenadas en «%1»</translation>
    </message>
    <message>
        <source>GeoTIFF keys of model %1, with the code %2</source>
        <translation>claves GeoTIFF del modelo %1, con el código %2</translation>
    </message>
    <message>
        <source>a math transform</source>
        <translation>una transformación matemática</translation>
    </message>
    <message>
        <source>It claims to be LAS %1.%2, which Leadline does not read.</source>
        <translation>Dice ser LAS %1.%2, que Leadline no lee.</translation>
    </message>
    <message>
        <source>Points left out as no seabed: %1 on the water surface, %2 where no bottom was found.</source>
        <translation>Puntos omitidos por no ser fondo: %1 en la superficie del agua, %2 donde no se halló fondo.</translation>
    </message>
    <message>
        <source>Points of these classes are taken as seabed too, though they may be water, plants or structures: %1.</source>
        <translation>Los puntos de estas clases también se toman como fondo, aunque pueden ser agua, plantas o estructuras: %1.</translation>
    </message>
    <message>
        <source>its topo-bathy classes</source>
        <translation>sus clases topobatimétricas</translation>
    </message>
    <message>
        <source>Its depths could be in any of these grids: %1.</source>
        <translation>Sus profundidades pueden estar en cualquiera de estas mallas: %1.</translation>
    </message>
    <message>
        <source>Its coordinates are in &quot;%1&quot; and &quot;%2&quot;. They must be in degrees, or in one unit of length.</source>
        <translation>Sus coordenadas están en «%1» y «%2». Deben estar en grados, o en una misma unidad de longitud.</translation>
    </message>
    <message>
        <source>%1 is taken as x and %2 as y, by their order.</source>
        <translation>%1 se toma como x y %2 como y, por su orden.</translation>
    </message>
    <message>
        <source>Its grid %1 has bands numbered from 1 to %2 (%3).</source>
        <translation>Su malla %1 tiene bandas numeradas de 1 a %2 (%3).</translation>
    </message>
    <message>
        <source>It is damaged: its grid is not of the size that it states.</source>
        <translation>Está dañado: su malla no tiene el tamaño que declara.</translation>
    </message>
    <message>
        <source>The values are those of the grid %1.</source>
        <translation>Los valores son los de la malla %1.</translation>
    </message>
    <message>
        <source>It has no grid &quot;%1&quot; beside its depths.</source>
        <translation>No tiene una malla «%1» junto a sus profundidades.</translation>
    </message>
    <message>
        <source>It holds no soundings: there is no layer of points, or of lines with a Z.</source>
        <translation>No contiene sondas: no hay capa de puntos, ni de líneas con Z.</translation>
    </message>
    <message>
        <source>The cell holds no soundings.</source>
        <translation>La celda no contiene sondas.</translation>
    </message>
    <message>
        <source>Only the soundings of this chart were read. Its drying areas, land, wrecks, rocks and obstructions are left behind, so a chart made from them can show water where there is none.</source>
        <translation>Solo se han leído las sondas de esta carta. Quedan fuera sus zonas que descubren, tierras, naufragios, rocas y obstrucciones, así que una carta hecha con ellas puede mostrar agua donde no la hay.</translation>
    </message>
    <message>
        <source>Level lines and areas left out, as they are no soundings: %1.</source>
        <translation>Líneas horizontales y áreas omitidas, pues no son sondas: %1.</translation>
    </message>
    <message>
        <source>The grid is placed only by control points. Warp it first, such as with gdalwarp.</source>
        <translation>La malla solo está situada por puntos de control. Reproyéctela primero, por ejemplo con gdalwarp.</translation>
    </message>
    <message>
        <source>It is a picture: its cells hold colours, not depths. Open the grid that it was made from.</source>
        <translation>Es una imagen: sus celdas contienen colores, no profundidades. Abra la malla de la que se hizo.</translation>
    </message>
    <message>
        <source>Its %1 is &quot;%2&quot;, which Leadline does not read in S-102.</source>
        <translation>Su %1 es «%2», que Leadline no lee en S-102.</translation>
    </message>
    <message>
        <source>Its startSequence, %1, does not fit its scanDirection, %2.</source>
        <translation>Su startSequence, %1, no concuerda con su scanDirection, %2.</translation>
    </message>
    <message>
        <source>Its depths are counted from the sea surface, and not from a datum.</source>
        <translation>Sus profundidades se cuentan desde la superficie del mar, y no desde un datum.</translation>
    </message>
    <message>
        <source>%1 of its %2 rows have no usable position or depth, such as %3</source>
        <translation>%1 de sus %2 filas no tienen posición o profundidad utilizable, por ejemplo %3</translation>
    </message>
    <message>
        <source>Rows left out because they lie at 0, 0, as those without a fix do: %1.</source>
        <translation>Filas omitidas por estar en 0, 0, como las que carecen de posición: %1.</translation>
    </message>
    <message>
        <source>Soundings left out because their value is zero: %1.</source>
        <translation>Sondas omitidas porque su valor es cero: %1.</translation>
    </message>
    <message>
        <source>All its values are zero.</source>
        <translation>Todos sus valores son cero.</translation>
    </message>
    <message>
        <source>Values of zero: %1, with %2 in a row up to %3, %4. A sounder that has lost the bottom writes such runs. They are charted unless you leave out zeros (--drop-zeros).</source>
        <translation>Valores cero: %1, con %2 seguidos hasta %3, %4. Una ecosonda que ha perdido el fondo escribe series así. Se cartografían salvo que omita los ceros (--drop-zeros).</translation>
    </message>
    <message>
        <source>The survey spans too much of the globe for one chart that is true to scale. A chart can cover about 1,700 km each way.</source>
        <translation>El levantamiento abarca demasiado del globo para una sola carta fiel a la escala. Una carta puede cubrir unos 1700 km en cada sentido.</translation>
    </message>
    <message>
        <source>An area in degrees was chosen, but the file has no CRS.</source>
        <translation>Se eligió un área en grados, pero el archivo no tiene SRC.</translation>
    </message>
    <message>
        <source>Only the part from %1°, %2° to %3°, %4° is read.</source>
        <translation>Solo se lee la parte de %1°, %2° a %3°, %4°.</translation>
    </message>
    <message>
        <source>Its CRS is not understood: %1.</source>
        <translation>No se entiende su SRC: %1.</translation>
    </message>
    <message>
        <source>Its positions lie where %1 is used only if the northing is taken to come first.</source>
        <translation>Sus posiciones solo caen donde se usa %1 si la coordenada norte va primero.</translation>
    </message>
    <message>
        <source>the format</source>
        <translation>el formato</translation>
    </message>
    <message>
        <source>It gives its depths two units: %1 m by &quot;%2&quot;, and %3 m by &quot;%4&quot;.</source>
        <translation>Da dos unidades a sus profundidades: %1 m según «%2», y %3 m según «%4».</translation>
    </message>
    <message>
        <source>Depths are converted from units of %1 m, by &quot;%2&quot;.</source>
        <translation>Las profundidades se convierten desde unidades de %1 m, según «%2».</translation>
    </message>
    <message>
        <source>The values have mixed signs (%1). With both signs, nothing says which is under water.</source>
        <translation>Los valores tienen signos mezclados (%1). Con ambos signos, nada indica cuál está bajo el agua.</translation>
    </message>
    <message>
        <source>Its format usually holds elevations, but with that sign no value (%1) is under water.</source>
        <translation>Su formato suele contener elevaciones, pero con ese signo ningún valor (%1) está bajo el agua.</translation>
    </message>
    <message>
        <source>Its format fixes its values as depths. Leave the sign to the file.</source>
        <translation>Su formato fija sus valores como profundidades. Deje el signo al archivo.</translation>
    </message>
    <message>
        <source>Its format fixes its values as elevations. Leave the sign to the file.</source>
        <translation>Su formato fija sus valores como elevaciones. Deje el signo al archivo.</translation>
    </message>
    <message>
        <source>Its own sign is overridden.</source>
        <translation>Se sustituye su propio signo.</translation>
    </message>
    <message>
        <source>Its values are depths by &quot;%1&quot;, but elevations by &quot;%2&quot;.</source>
        <translation>Sus valores son profundidades según «%1», pero elevaciones según «%2».</translation>
    </message>
    <message>
        <source>Its values (%1) are depths by &quot;%2&quot;, but with that sign none is under water.</source>
        <translation>Sus valores (%1) son profundidades según «%2», pero con ese signo ninguno está bajo el agua.</translation>
    </message>
    <message>
        <source>Its values (%1) are elevations by &quot;%2&quot;, but with that sign none is under water.</source>
        <translation>Sus valores (%1) son elevaciones según «%2», pero con ese signo ninguno está bajo el agua.</translation>
    </message>
    <message>
        <source>Values are taken as depths, positive down, by &quot;%1&quot;.</source>
        <translation>Los valores se toman como profundidades, positivas hacia abajo, según «%1».</translation>
    </message>
    <message>
        <source>Values are taken as elevations, positive up, by &quot;%1&quot;.</source>
        <translation>Los valores se toman como elevaciones, positivas hacia arriba, según «%1».</translation>
    </message>
    <message>
        <source>Its heights are above the ellipsoid, which lies up to 100 m from the water. Give a datum offset, or name the datum that they are really on.</source>
        <translation>Sus alturas son sobre el elipsoide, que dista hasta 100 m del agua. Indique un desfase de datum, o nombre el datum en el que están realmente.</translation>
    </message>
    <message>
        <source>Its format fixes its sign and unit. Those chosen apply to the other files.</source>
        <translation>Su formato fija su signo y su unidad. Los elegidos se aplican a los demás archivos.</translation>
    </message>
    <message>
        <source>Its coordinates should be in degrees, but are too large to be degrees.</source>
        <translation>Sus coordenadas deberían estar en grados, pero son demasiado grandes para serlo.</translation>
    </message>
    <message>
        <source>Its coordinates are longitudes and latitudes, but %1 is a projected CRS.</source>
        <translation>Sus coordenadas son longitudes y latitudes, pero %1 es un SRC proyectado.</translation>
    </message>
    <message>
        <source>Coordinates are converted from units of %1 m.</source>
        <translation>Las coordenadas se convierten desde unidades de %1 m.</translation>
    </message>
    <message>
        <source>Cannot write %1: another program has it open. Close it there, or choose another name.</source>
        <translation>No se puede escribir %1: otro programa lo tiene abierto. Ciérrelo allí o elija otro nombre.</translation>
    </message>
    <message>
        <source>No sounding lies in the area that was chosen.</source>
        <translation>No hay ninguna sonda en el área elegida.</translation>
    </message>
    <message>
        <source>Stray soundings, apart from the survey and charted on their own: %1 (the first at %2, %3).</source>
        <translation>Sondas aisladas, apartadas del levantamiento y representadas por separado: %1 (la primera en %2, %3).</translation>
    </message>
    <message>
        <source>The whole survey lies above high water, %1 m over datum. Check its sign. Heights on a land datum need a datum offset.</source>
        <translation>Todo el levantamiento está sobre la pleamar, a %1 m sobre el datum. Compruebe su signo. Las alturas sobre un datum terrestre necesitan un desfase de datum.</translation>
    </message>
    <message>
        <source>Ground above high water, which is set at %1 m over datum, is charted as land.</source>
        <translation>El terreno sobre la pleamar, fijada en %1 m sobre el datum, se cartografía como tierra.</translation>
    </message>
    <message>
        <source>It has both points and commas in its numbers, so %1 could be either of two. Save it with one decimal mark and no thousands separators.</source>
        <translation>Sus números tienen puntos y comas, así que %1 admite dos lecturas. Guárdelo con un solo separador decimal y sin separadores de miles.</translation>
    </message>
    <message>
        <source>The lines above its rows name the CRS %1.</source>
        <translation>El texto sobre sus filas nombra el SRC %1.</translation>
    </message>
    <message>
        <source>line %1, &quot;%2&quot;.</source>
        <translation>la línea %1, «%2».</translation>
    </message>
    <message>
        <source>The last row holds the sums of the others, and is left out.</source>
        <translation>La última fila contiene las sumas de las demás, y se omite.</translation>
    </message>
    <message>
        <source>Rows left out as totals or other summaries: %1 (lines %2).</source>
        <translation>Filas omitidas por ser totales u otros resúmenes: %1 (líneas %2).</translation>
    </message>
    <message>
        <source>%1 is not a chart. To make one from a survey, use compile.</source>
        <translation>%1 no es una carta. Para hacer una a partir de un levantamiento, use compile.</translation>
    </message>
    <message>
        <source>%1: stands for others too, none shoaler (dangers: %2)</source>
        <translation>%1: representa también a otros, ninguno menos profundo (peligros: %2)</translation>
    </message>
    <message>
        <source>%1: charted at the %2 m that the survey measured on it</source>
        <translation>%1: figura con los %2 m que midió el levantamiento</translation>
    </message>
    <message>
        <source>Disproved: %1</source>
        <translation>Descartado: %1</translation>
    </message>
    <message>
        <source>That would change nothing but a protected zone. Lift its protection first.</source>
        <translation>Eso solo cambiaría una zona protegida. Quite antes su protección.</translation>
    </message>
    <message>
        <source>Depth</source>
        <translation>Profundidad</translation>
    </message>
    <message>
        <source>Identifier</source>
        <translation>Identificador</translation>
    </message>
    <message>
        <source>Measured</source>
        <translation>Medido</translation>
    </message>
    <message>
        <source>Role</source>
        <translation>Función</translation>
    </message>
    <message>
        <source>Cannot write %1: the new edition has not been made yet.</source>
        <translation>No se puede escribir %1: la nueva edición aún no está hecha.</translation>
    </message>
    <message>
        <source>Cannot write %1: an update file needs an existing cell and a survey that updates it.</source>
        <translation>No se puede escribir %1: un archivo de actualización necesita una celda existente y un levantamiento que la actualice.</translation>
    </message>
    <message>
        <source>Cannot write %1: this program draws no charts.</source>
        <translation>No se puede escribir %1: este programa no dibuja cartas.</translation>
    </message>
    <message>
        <source>A channel of %1 m is closed: it is charted as drying, so all its depth is lost</source>
        <translation>Un canal de %1 m queda cerrado: figura como zona que vela, así que se pierde toda su profundidad</translation>
    </message>
    <message>
        <source>A channel of %1 m is closed: the chart promises %2 m, so %3 m is lost</source>
        <translation>Un canal de %1 m queda cerrado: la carta promete %2 m, así que se pierden %3 m</translation>
    </message>
    <message>
        <source>A gap %1 m wide is left unsurveyed. If it is water, raise the widest gap (--max-gap)</source>
        <translation>Un hueco de %1 m de ancho queda sin levantar. Si es agua, aumente el hueco máximo (--max-gap)</translation>
    </message>
    <message>
        <source>Leadline&apos;s chart</source>
        <translation>Carta de Leadline</translation>
    </message>
    <message>
        <source>Existing chart</source>
        <translation>Carta existente</translation>
    </message>
    <message>
        <source>Updated chart</source>
        <translation>Carta actualizada</translation>
    </message>
    <message>
        <source>The outline of the water applies to a survey, and there is only a chart.</source>
        <translation>El contorno del agua se aplica a un levantamiento, y solo hay una carta.</translation>
    </message>
    <message>
        <source>An update needs an existing chart and a survey.</source>
        <translation>Una actualización necesita una carta existente y un levantamiento.</translation>
    </message>
    <message>
        <source>A chart in local metres cannot be updated: it has no place on the globe.</source>
        <translation>Una carta en metros locales no se puede actualizar: no tiene lugar en el globo.</translation>
    </message>
    <message>
        <source>That would leave the survey nothing to replace.</source>
        <translation>El levantamiento no tendría nada que sustituir.</translation>
    </message>
    <message>
        <source>Add a danger</source>
        <translation>Añadir un peligro</translation>
    </message>
    <message>
        <source>Add dangers</source>
        <translation>Añadir peligros</translation>
    </message>
    <message>
        <source>Disprove a danger</source>
        <translation>Descartar un peligro</translation>
    </message>
    <message>
        <source>Disprove a charted depth</source>
        <translation>Descartar una profundidad de la carta</translation>
    </message>
    <message>
        <source>Cannot make the folder %1.</source>
        <translation>No se puede crear la carpeta %1.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a date. Give it as year, month and day, such as 2024-05-31.</source>
        <translation>«%1» no es una fecha. Indique año, mes y día, por ejemplo 2024-05-31.</translation>
    </message>
    <message>
        <source>An update is made at the chart&apos;s own scale, 1:%1.</source>
        <translation>Una actualización se hace a la escala de la propia carta, 1:%1.</translation>
    </message>
    <message>
        <source>The survey ends before it starts.</source>
        <translation>El levantamiento termina antes de empezar.</translation>
    </message>
    <message>
        <source>The date of issue needs its day, and must not be before that of the existing chart.</source>
        <translation>La fecha de publicación necesita el día y no puede ser anterior a la de la carta existente.</translation>
    </message>
    <message>
        <source>The survey does not lie inside the outline of the water.</source>
        <translation>El levantamiento no está dentro del contorno del agua.</translation>
    </message>
    <message>
        <source>The shore is taken as depth 0, and the seabed is interpolated up to it.</source>
        <translation>La orilla se toma como profundidad 0, y el fondo se interpola hasta ella.</translation>
    </message>
    <message>
        <source>Soundings left out because they lie outside the water: %1.</source>
        <translation>Sondas omitidas por estar fuera del agua: %1.</translation>
    </message>
    <message>
        <source>Water that holds no sounding, or lies far from the survey, is not charted.</source>
        <translation>El agua sin sondas, o alejada del levantamiento, no se representa.</translation>
    </message>
    <message>
        <source>%1 m where the chart suggests %2 m</source>
        <translation>%1 m donde la carta sugiere %2 m</translation>
    </message>
    <message>
        <source>Candidate danger to navigation</source>
        <translation>Posible peligro para la navegación</translation>
    </message>
    <message>
        <source>Shoaler ground</source>
        <translation>Fondo más somero</translation>
    </message>
    <message>
        <source>Deeper ground</source>
        <translation>Fondo más profundo</translation>
    </message>
    <message>
        <source>Charted depth that the survey does not support</source>
        <translation>Profundidad de la carta que el levantamiento no confirma</translation>
    </message>
    <message>
        <source>Old sounding kept</source>
        <translation>Sonda antigua conservada</translation>
    </message>
    <message>
        <source>Old sounding removed</source>
        <translation>Sonda antigua eliminada</translation>
    </message>
    <message>
        <source>Drying area kept</source>
        <translation>Área que vela conservada</translation>
    </message>
    <message>
        <source>Drying area removed</source>
        <translation>Área que vela eliminada</translation>
    </message>
    <message>
        <source>Danger removed</source>
        <translation>Peligro eliminado</translation>
    </message>
    <message>
        <source>The list of changes is written as .csv or .json, not as %1.</source>
        <translation>La lista de cambios se escribe como .csv o .json, no como %1.</translation>
    </message>
    <message>
        <source>Rebuilding depth areas</source>
        <translation>Reconstruyendo las áreas de profundidad</translation>
    </message>
    <message>
        <source>An area of the chart near the survey is not closed, or crosses itself. Check the chart.</source>
        <translation>Un área de la carta cercana al levantamiento no está cerrada o se cruza a sí misma. Compruebe la carta.</translation>
    </message>
    <message>
        <source>Joining the survey to the chart</source>
        <translation>Uniendo el levantamiento a la carta</translation>
    </message>
    <message>
        <source>The survey and the chart differ too much to be joined. An unsurveyed strip parts them for %1 m.</source>
        <translation>El levantamiento y la carta difieren demasiado para unirlos. Una franja sin levantar los separa a lo largo de %1 m.</translation>
    </message>
    <message>
        <source>The chart&apos;s vertical datum is %1, but the survey&apos;s is %2. Import the survey with a datum offset that brings it to the chart&apos;s.</source>
        <translation>El datum vertical de la carta es %1, pero el del levantamiento es %2. Importe el levantamiento con un desfase de datum que lo lleve al de la carta.</translation>
    </message>
    <message>
        <source>%1, where the survey has %2 m. It stays until it is disproved.</source>
        <translation>%1, donde el levantamiento da %2 m. Se mantiene hasta que se descarte.</translation>
    </message>
    <message>
        <source>Charted as drying, where the survey has up to %1 m. %2</source>
        <translation>Vela según la carta, donde el levantamiento da hasta %1 m. %2</translation>
    </message>
    <message>
        <source>It stays, as the survey is not of full coverage.</source>
        <translation>Se mantiene, pues el levantamiento no es de cobertura total.</translation>
    </message>
    <message>
        <source>It is removed, as the survey is of full coverage.</source>
        <translation>Se elimina, pues el levantamiento es de cobertura total.</translation>
    </message>
    <message>
        <source>Removed by hand.</source>
        <translation>Eliminado a mano.</translation>
    </message>
    <message>
        <source>Removed by hand: %1</source>
        <translation>Eliminado a mano: %1</translation>
    </message>
    <message>
        <source>%1, where the survey has %2 m</source>
        <translation>%1, donde el levantamiento da %2 m</translation>
    </message>
    <message>
        <source>Charted as %1 m, where the survey has %2 m. %3</source>
        <translation>%1 m en la carta, donde el levantamiento da %2 m. %3</translation>
    </message>
    <message>
        <source>%1 m in an area dredged to %2 m</source>
        <translation>%1 m en un área dragada a %2 m</translation>
    </message>
    <message>
        <source>The survey lies off the chart: none of it is on the chart&apos;s water, within the area of replacement. Check its position and CRS.</source>
        <translation>El levantamiento queda fuera de la carta: nada de él está sobre el agua de la carta, dentro del área de sustitución. Compruebe su posición y su SRC.</translation>
    </message>
    <message>
        <source>Comparing the survey with the chart</source>
        <translation>Comparando el levantamiento con la carta</translation>
    </message>
    <message>
        <source>The chart has no depth areas, so there is nothing to update.</source>
        <translation>La carta no tiene áreas de profundidad, así que no hay nada que actualizar.</translation>
    </message>
    <message>
        <source>%1% of the survey lies beyond the chart&apos;s limit, and is not charted</source>
        <translation>El %1 % del levantamiento queda fuera del límite de la carta y no se representa</translation>
    </message>
    <message>
        <source>The least depth of %1 ha goes from %2 m to %3 m</source>
        <translation>La profundidad mínima de %1 ha pasa de %2 m a %3 m</translation>
    </message>
    <message>
        <source>Charted as %1 m. It gives way to a shoaler figure or area.</source>
        <translation>%1 m en la carta. Cede ante una sonda o un área más somera.</translation>
    </message>
    <message>
        <source>The survey&apos;s dates were not given, so its zone of confidence has them as unknown.</source>
        <translation>No se han dado las fechas del levantamiento, así que su zona de confianza las tiene como desconocidas.</translation>
    </message>
    <message>
        <source>Cannot write %1: the next update of this cell is %2.</source>
        <translation>No se puede escribir %1: la siguiente actualización de esta celda es %2.</translation>
    </message>
    <message>
        <source>Cannot write %1: the survey changes nothing on the chart.</source>
        <translation>No se puede escribir %1: el levantamiento no cambia nada en la carta.</translation>
    </message>
    <message>
        <source>Readers will look for this update under the name %1.</source>
        <translation>Los lectores buscarán esta actualización con el nombre %1.</translation>
    </message>
    <message>
        <source>The update has %1 kB, and should stay under 50. Choose a few dangers, or issue a new edition.</source>
        <translation>La actualización tiene %1 kB y debería quedar por debajo de 50. Elija unos pocos peligros o publique una nueva edición.</translation>
    </message>
    <message>
        <source>Cannot write %1: only an S-57 cell has update files.</source>
        <translation>No se puede escribir %1: solo una celda S-57 tiene archivos de actualización.</translation>
    </message>
    <message>
        <source>Survey against the existing chart</source>
        <translation>Levantamiento frente a la carta existente</translation>
    </message>
    <message>
        <source>Old edition</source>
        <translation>Edición anterior</translation>
    </message>
    <message>
        <source>New edition</source>
        <translation>Nueva edición</translation>
    </message>
    <message>
        <source>These are the first %1 of %2. The list as CSV or JSON has all.</source>
        <translation>Estos son los %1 primeros de %2. La lista en CSV o JSON los tiene todos.</translation>
    </message>
    <message>
        <source>Changes from the old edition</source>
        <translation>Cambios respecto a la edición anterior</translation>
    </message>
    <message>
        <source>The survey agrees with the chart.</source>
        <translation>El levantamiento concuerda con la carta.</translation>
    </message>
    <message>
        <source>Every hard finding and hidden shoal</source>
        <translation>Todas las incidencias graves y los bajos ocultos</translation>
    </message>
    <message>
        <source>No.</source>
        <translation>N.º</translation>
    </message>
    <message>
        <source>Least depth, m</source>
        <translation>Prof. mín., m</translation>
    </message>
    <message>
        <source>Shoaler by, m</source>
        <translation>Más somero, m</translation>
    </message>
    <message>
        <source>Position</source>
        <translation>Posición</translation>
    </message>
    <message>
        <source>Description</source>
        <translation>Descripción</translation>
    </message>
    <message>
        <source>%1 (inherited)</source>
        <translation>%1 (heredada)</translation>
    </message>
    <message>
        <source>The worst findings, enlarged, with source soundings in blue</source>
        <translation>Las peores incidencias, ampliadas, con las sondas de origen en azul</translation>
    </message>
    <message>
        <source>The worst findings, enlarged</source>
        <translation>Las peores incidencias, ampliadas</translation>
    </message>
    <message>
        <source>Least depth %1 m</source>
        <translation>Profundidad mínima %1 m</translation>
    </message>
    <message>
        <source>Zones of confidence</source>
        <translation>Zonas de confianza</translation>
    </message>
    <message>
        <source>PASSED only where updated: elsewhere, soundings are still shoaler than charted.</source>
        <translation>SUPERADA solo donde se actualizó: en el resto sigue habiendo sondas menos profundas que la carta.</translation>
    </message>
    <message>
        <source>Inherited</source>
        <translation>Heredada</translation>
    </message>
    <message>
        <source>Depths in feet below an unknown datum</source>
        <translation>Profundidades en pies bajo un datum desconocido</translation>
    </message>
    <message>
        <source>Depths in fathoms below an unknown datum</source>
        <translation>Profundidades en brazas bajo un datum desconocido</translation>
    </message>
    <message>
        <source>Depths in feet below %1</source>
        <translation>Profundidades en pies bajo %1</translation>
    </message>
    <message>
        <source>Depths in fathoms below %1</source>
        <translation>Profundidades en brazas bajo %1</translation>
    </message>
    <message>
        <source>Subscripts are decimetres. Underlined figures are drying heights.</source>
        <translation>Los subíndices son decímetros. Las cifras subrayadas son alturas que descubren.</translation>
    </message>
    <message>
        <source>Depths are cut to whole feet. Underlined figures are drying heights.</source>
        <translation>Las profundidades se truncan a pies enteros. Las cifras subrayadas son alturas que descubren.</translation>
    </message>
    <message>
        <source>Subscripts are feet. Underlined figures are drying heights in feet.</source>
        <translation>Los subíndices son pies. Las cifras subrayadas son alturas que descubren, en pies.</translation>
    </message>
    <message>
        <source>Green ground dries. Blue water may be shoaler than %1 m. Grey is not charted.</source>
        <translation>Lo verde descubre. El agua azul puede tener menos de %1 m. Lo gris no está cartografiado.</translation>
    </message>
    <message>
        <source>Dashed contours are approximate.</source>
        <translation>Los veriles a trazos son aproximados.</translation>
    </message>
    <message>
        <source>Black figures are %1 m or less. Grey is not charted.</source>
        <translation>Las cifras negras son de %1 m o menos. Lo gris no está cartografiado.</translation>
    </message>
    <message>
        <source>At true scale the chart takes %1 pages of this paper, and only a PDF holds several. Choose larger paper, or none.</source>
        <translation>A escala verdadera la carta ocupa %1 páginas de este papel, y solo un PDF admite varias. Elija un papel mayor, o ninguno.</translation>
    </message>
    <message>
        <source>Wrote %1</source>
        <translation>Se escribió %1</translation>
    </message>
    <message>
        <source>%1 is an update of an S-101 cell, which Leadline cannot apply. To read the cell as it was issued, copy its .000 file alone to another folder.</source>
        <translation>%1 es una actualización de una celda S-101, que Leadline no puede aplicar. Para leer la celda tal como se publicó, copie solo su archivo .000 a otra carpeta.</translation>
    </message>
    <message>
        <source>it does not say which cell it is</source>
        <translation>no indica qué celda es</translation>
    </message>
    <message>
        <source>This S-101 cell is shown with the classes and attributes of S-57.</source>
        <translation>Esta celda S-101 se muestra con las clases y los atributos de S-57.</translation>
    </message>
    <message>
        <source>record %1 refers to one that is missing</source>
        <translation>el registro %1 remite a otro que falta</translation>
    </message>
    <message>
        <source>%1 is not a chart, but a dataset of %2.</source>
        <translation>%1 no es una carta, sino un conjunto de datos de %2.</translation>
    </message>
    <message>
        <source>the origin or the steps of its coordinates are not those of S-101</source>
        <translation>el origen o el paso de sus coordenadas no son los de S-101</translation>
    </message>
    <message>
        <source>it holds %1 of its %2 features</source>
        <translation>contiene %1 de sus %2 objetos</translation>
    </message>
    <message>
        <source>The soundings of %1 are not depths in metres.</source>
        <translation>Las sondas de %1 no son profundidades en metros.</translation>
    </message>
    <message>
        <source>The cell names two datums for its depths. That of its SoundingDatum areas was taken, as an ECDIS does, and not that of its CRS.</source>
        <translation>La celda nombra dos datums para sus profundidades. Se tomó el de sus áreas SoundingDatum, como hace un ECDIS, y no el de su SRC.</translation>
    </message>
    <message>
        <source>No SoundingDatum area names a datum, so that of the cell&apos;s CRS was taken.</source>
        <translation>Ningún área SoundingDatum nombra un datum, así que se tomó el del SRC de la celda.</translation>
    </message>
    <message>
        <source>The edges of feature %1 (%2) are not in the order of its rings.</source>
        <translation>Los arcos del objeto %1 (%2) no están en el orden de sus anillos.</translation>
    </message>
    <message>
        <source>the field %1 is not as S-101 has it in a base cell</source>
        <translation>el campo %1 no es como lo define S-101 en una celda base</translation>
    </message>
    <message>
        <source>%1 is an S-101 cell, where one of S-57 is needed.</source>
        <translation>%1 es una celda S-101, y se necesita una S-57.</translation>
    </message>
    <message>
        <source>A catalogue cannot list %1: rename it, with letters from A to Z and digits.</source>
        <translation>Un catálogo no puede incluir %1: cambie su nombre, con letras de la A a la Z y cifras.</translation>
    </message>
    <message>
        <source>%1 is not the catalogue of an S-57 exchange set.</source>
        <translation>%1 no es el catálogo de un conjunto de intercambio S-57.</translation>
    </message>
    <message>
        <source>%1 lists a file outside its folder: %2</source>
        <translation>%1 incluye un archivo fuera de su carpeta: %2</translation>
    </message>
    <message>
        <source>Some soundings were flagged as shoaler than their area, and S-101 has no such flag. Check the new cell to find them.</source>
        <translation>Algunas sondas estaban marcadas como menos profundas que su área, y S-101 no tiene esa marca. Compruebe la nueva celda para encontrarlas.</translation>
    </message>
    <message>
        <source>It holds only bathymetry, land, dangers and meta features, with their main attributes. Left out: %1.</source>
        <translation>Solo contiene batimetría, tierra, peligros y metaobjetos, con sus atributos principales. Se omitió: %1.</translation>
    </message>
    <message>
        <source>The features of S-101 were given the nearest classes of S-57. The result is not a valid ENC.</source>
        <translation>Los objetos de S-101 recibieron las clases de S-57 más próximas. El resultado no es una ENC válida.</translation>
    </message>
    <message>
        <source>The copy is unsigned: no signature of the original holds for it.</source>
        <translation>La copia no está firmada: ninguna firma del original vale para ella.</translation>
    </message>
    <message>
        <source>the %1 m contour of %2 ends on the border, and %3 does not continue it</source>
        <translation>el veril de %1 m de %2 termina en el borde, y %3 no lo continúa</translation>
    </message>
    <message>
        <source>both cells have the same sounding</source>
        <translation>ambas celdas tienen la misma sonda</translation>
    </message>
    <message>
        <source>figures overlap across the border</source>
        <translation>hay cifras que se solapan a través del borde</translation>
    </message>
    <message>
        <source>%1 shows at least %2 m where %3 is shoaler</source>
        <translation>%1 muestra al menos %2 m donde %3 es menos profunda</translation>
    </message>
    <message>
        <source>%1 shows at least %2 m where %3 has a shoaler sounding</source>
        <translation>%1 muestra al menos %2 m donde %3 tiene una sonda menor</translation>
    </message>
    <message>
        <source>%1 shows at least %2 m where %3 promises less</source>
        <translation>%1 muestra al menos %2 m donde %3 promete menos</translation>
    </message>
    <message>
        <source>%1 shows water where %2 has land</source>
        <translation>%1 muestra agua donde %2 tiene tierra</translation>
    </message>
    <message>
        <source>both cells chart the same ground</source>
        <translation>ambas celdas cubren la misma zona</translation>
    </message>
    <message>
        <source>the depth areas differ across the border</source>
        <translation>las áreas de profundidad difieren a ambos lados del borde</translation>
    </message>
    <message>
        <source>both cells chart the same ground for one navigational purpose</source>
        <translation>ambas celdas cubren la misma zona para un mismo propósito de navegación</translation>
    </message>
    <message>
        <source>%1 has soundings that %2 lacks</source>
        <translation>%1 tiene sondas que faltan en %2</translation>
    </message>
    <message>
        <source>%1 holds neither CATALOG.031 nor a cell.</source>
        <translation>%1 no contiene CATALOG.031 ni ninguna celda.</translation>
    </message>
    <message>
        <source>there is no catalogue, so no checksum was checked</source>
        <translation>no hay catálogo, así que no se comprobó ninguna suma de control</translation>
    </message>
    <message>
        <source>%1 states no scale.</source>
        <translation>%1 no indica ninguna escala.</translation>
    </message>
    <message>
        <source>Reading the cells</source>
        <translation>Leyendo las celdas</translation>
    </message>
    <message>
        <source>the catalogue has no checksum for it</source>
        <translation>el catálogo no tiene su suma de control</translation>
    </message>
    <message>
        <source>its checksum is %1, and the catalogue says %2</source>
        <translation>su suma de control es %1, y el catálogo indica %2</translation>
    </message>
    <message>
        <source>Checking checksums</source>
        <translation>Comprobando las sumas de control</translation>
    </message>
    <message>
        <source>the catalogue lists it, but it is missing</source>
        <translation>el catálogo lo incluye, pero falta</translation>
    </message>
    <message>
        <source>its limits in the catalogue are not those of its coverage</source>
        <translation>sus límites en el catálogo no son los de su cobertura</translation>
    </message>
    <message>
        <source>the catalogue does not list it, so it has no checksum</source>
        <translation>el catálogo no lo incluye, así que no tiene suma de control</translation>
    </message>
    <message>
        <source>Comparing the cells</source>
        <translation>Comparando las celdas</translation>
    </message>
    <message>
        <source>%1 is not a folder of cells.</source>
        <translation>%1 no es una carpeta de celdas.</translation>
    </message>
    <message>
        <source>Writing the catalogue</source>
        <translation>Escribiendo el catálogo</translation>
    </message>
    <message>
        <source>An S-101 cell cannot lie across 180 degrees.</source>
        <translation>Una celda S-101 no puede cruzar el meridiano 180.</translation>
    </message>
    <message>
        <source>An S-101 cell needs a coverage, and this chart has none.</source>
        <translation>Una celda S-101 necesita una cobertura, y esta carta no la tiene.</translation>
    </message>
    <message>
        <source>Part of the chart has a vertical datum of its own, which Leadline cannot write to S-101. Write S-57 or a GeoPackage.</source>
        <translation>Parte de la carta tiene su propio datum vertical, que Leadline no puede escribir en S-101. Escriba S-57 o un GeoPackage.</translation>
    </message>
    <message>
        <source>S-101 does not allow the scale 1:%1. The nearest that it does: %2. Compile the chart at such a scale, or write S-57, under a name that does not start with 101.</source>
        <translation>S-101 no permite la escala 1:%1. Las más próximas que permite: %2. Compile la carta a una de esas escalas, o escriba S-57, con un nombre que no empiece por 101.</translation>
    </message>
    <message>
        <source>S-101 must name the datum of the depths, and this chart&apos;s is unknown.</source>
        <translation>S-101 debe nombrar el datum de las profundidades, y el de esta carta se desconoce.</translation>
    </message>
    <message>
        <source>S-101 does not list %1 as a datum of depths.</source>
        <translation>S-101 no incluye %1 entre los datums de profundidades.</translation>
    </message>
    <message>
        <source>Name the survey&apos;s datum with --datum or in the import options: MLLW, LAT, MSL, MLW, MLWS, or &quot;local datum&quot; for any other. Or write S-57, under a name that does not start with 101.</source>
        <translation>Indique el datum del levantamiento con --datum o en las opciones de importación: MLLW, LAT, MSL, MLW, MLWS, o «local datum» para cualquier otro. O escriba S-57, con un nombre que no empiece por 101.</translation>
    </message>
    <message>
        <source>This S-101 cell is not a certified ENC. No validator has seen Leadline&apos;s S-101 cells, and they are unsigned and have no catalogue, so an ECDIS will not load them.</source>
        <translation>Esta celda S-101 no es una ENC certificada. Ningún validador ha visto las celdas S-101 de Leadline; no están firmadas ni tienen catálogo, así que un ECDIS no las cargará.</translation>
    </message>
    <message>
        <source>Its name should be 101, a producer code of four characters, and up to ten capitals or digits, such as 101AA00HARBOUR.000.</source>
        <translation>Su nombre debería ser 101, un código de productor de cuatro caracteres y hasta diez mayúsculas o cifras, como 101AA00HARBOUR.000.</translation>
    </message>
    <message>
        <source>It is larger than the 10 MB that S-101 allows. Export a smaller extent.</source>
        <translation>Supera los 10 MB que permite S-101. Exporte una extensión menor.</translation>
    </message>
    <message>
        <source>Its system of buoyage is unknown. Choose it in the Chart panel, or with --buoyage.</source>
        <translation>Su sistema de balizamiento se desconoce. Elíjalo en el panel Carta, o con --buoyage.</translation>
    </message>
    <message>
        <source>some vertices are closer than 0.3 mm (places: %1, the first at %2)</source>
        <translation>algunos vértices están a menos de 0,3 mm (lugares: %1, el primero en %2)</translation>
    </message>
    <message>
        <source>the system of buoyage (MARSYS) is left unknown; choose it in the Chart panel, or with --buoyage</source>
        <translation>el sistema de balizamiento (MARSYS) queda como desconocido; elíjalo en el panel Carta, o con --buoyage</translation>
    </message>
    <message>
        <source>No other check was made. Checks 1012 and 1016 need a catalogue file, which is written for a whole exchange set.</source>
        <translation>No se hizo ninguna otra comprobación. Las comprobaciones 1012 y 1016 necesitan un archivo de catálogo, que se escribe para todo un conjunto de intercambio.</translation>
    </message>
    <message>
        <source>Wrong checksums</source>
        <translation>Sumas de control erróneas</translation>
    </message>
    <message>
        <source>Missing or damaged files</source>
        <translation>Archivos ausentes o dañados</translation>
    </message>
    <message>
        <source>More water at a smaller scale</source>
        <translation>Más agua a una escala menor</translation>
    </message>
    <message>
        <source>Mismatches at borders</source>
        <translation>Discrepancias en los bordes</translation>
    </message>
    <message>
        <source>Overlapping cells</source>
        <translation>Celdas solapadas</translation>
    </message>
    <message>
        <source>Soundings only at a smaller scale</source>
        <translation>Sondas solo a una escala menor</translation>
    </message>
    <message>
        <source>Figures at borders</source>
        <translation>Cifras en los bordes</translation>
    </message>
    <message>
        <source>Catalogue</source>
        <translation>Catálogo</translation>
    </message>
    <message>
        <source>Cells: %1; right checksums: %2 of %3</source>
        <translation>Celdas: %1; sumas de control correctas: %2 de %3</translation>
    </message>
    <message>
        <source>Borders: %1; contour ends matched on them: %2 of %3</source>
        <translation>Bordes: %1; extremos de veriles que coinciden en ellos: %2 de %3</translation>
    </message>
    <message>
        <source>Pairs of cells compared between scales: %1</source>
        <translation>Pares de celdas comparados entre escalas: %1</translation>
    </message>
    <message>
        <source>Cannot write %1: the findings of an exchange set go to .csv or .json.</source>
        <translation>No se puede escribir %1: las incidencias de un conjunto de intercambio van a .csv o .json.</translation>
    </message>
    <message>
        <source>S-57 has no place for these attributes, which were left out: %1.</source>
        <translation>S-57 no tiene lugar para estos atributos, que se omitieron: %1.</translation>
    </message>
    <message>
        <source>&quot;buoyage&quot; must be one of: %1.</source>
        <translation>«buoyage» debe ser uno de estos valores: %1.</translation>
    </message>
    <message>
        <source>The source %1 is missing or has changed since the plan was made. Run the series again.</source>
        <translation>La fuente %1 falta o ha cambiado desde que se hizo el plan. Vuelva a ejecutar la serie.</translation>
    </message>
    <message>
        <source>The cell was edited in %1 coordinates, and the series is now in %2 ones.</source>
        <translation>La celda se editó en coordenadas %1, y la serie está ahora en %2.</translation>
    </message>
    <message>
        <source>The soundings span no area, and are charted as figures alone.</source>
        <translation>Las sondas no abarcan ningún área y se representan solo como cifras.</translation>
    </message>
    <message>
        <source>%1 is missing, and says which steps of %2 are edits. Put it back, or move the project away.</source>
        <translation>Falta %1, que indica qué pasos de %2 son ediciones. Repóngalo o retire el proyecto.</translation>
    </message>
    <message>
        <source>%1 holds no series.</source>
        <translation>%1 no contiene ninguna serie.</translation>
    </message>
    <message>
        <source>%1 is damaged or not the plan of a series (%2).</source>
        <translation>%1 está dañado o no es el plan de una serie (%2).</translation>
    </message>
    <message>
        <source>Waiting for another job</source>
        <translation>Esperando a otro trabajo</translation>
    </message>
    <message>
        <source>At 1:%1 the side of a cell must be from %2° to %3°, and not %4°.</source>
        <translation>A 1:%1 el lado de una celda debe estar entre %2° y %3°, y no ser %4°.</translation>
    </message>
    <message>
        <source>A series needs a scale, such as 22000.</source>
        <translation>Una serie necesita una escala, como 22000.</translation>
    </message>
    <message>
        <source>Give one cell size, or one for each scale.</source>
        <translation>Indique un tamaño de celda, o uno por escala.</translation>
    </message>
    <message>
        <source>Each scale needs a band of its own, and none is left for 1:%1.</source>
        <translation>Cada escala necesita su propia banda, y no queda ninguna para 1:%1.</translation>
    </message>
    <message>
        <source>There is not enough memory.</source>
        <translation>No hay memoria suficiente.</translation>
    </message>
    <message>
        <source>Leadline failed: %1</source>
        <translation>Leadline ha fallado: %1</translation>
    </message>
    <message>
        <source>To do</source>
        <translation>Pendiente</translation>
    </message>
    <message>
        <source>Out of date</source>
        <translation>Desactualizada</translation>
    </message>
    <message>
        <source>At work</source>
        <translation>En curso</translation>
    </message>
    <message>
        <source>Failed</source>
        <translation>Fallida</translation>
    </message>
    <message>
        <source>No water</source>
        <translation>Sin agua</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>Hecha</translation>
    </message>
    <message>
        <source>Its job was stopped.</source>
        <translation>Su trabajo se detuvo.</translation>
    </message>
    <message>
        <source>Looking for changes</source>
        <translation>Buscando cambios</translation>
    </message>
    <message>
        <source>It needs %1, of the larger scale, which is not done.</source>
        <translation>Necesita %1, de la escala mayor, que no está hecha.</translation>
    </message>
    <message>
        <source>%1 has no seabed to edit.</source>
        <translation>%1 no tiene fondo que editar.</translation>
    </message>
    <message>
        <source>A series needs survey files with a CRS.</source>
        <translation>Una serie necesita archivos de levantamiento con SRC.</translation>
    </message>
    <message>
        <source>A series of several scales needs generalising, which makes them consistent.</source>
        <translation>Una serie de varias escalas necesita la generalización, que las hace coherentes.</translation>
    </message>
    <message>
        <source>The values of %1 and %2 have opposite signs, and nothing says which is under water.</source>
        <translation>Los valores de %1 y %2 tienen signos opuestos, y nada indica cuál está bajo el agua.</translation>
    </message>
    <message>
        <source>Two cells would be named %1. Choose larger cells.</source>
        <translation>Dos celdas se llamarían %1. Elija celdas mayores.</translation>
    </message>
    <message>
        <source>Planning the cells</source>
        <translation>Planificando las celdas</translation>
    </message>
    <message>
        <source>No sounding lies under high water in the area that was chosen.</source>
        <translation>Ninguna sonda queda bajo la pleamar en el área elegida.</translation>
    </message>
    <message>
        <source>%1 is damaged. The next run makes it again.</source>
        <translation>%1 está dañado. La próxima ejecución lo rehará.</translation>
    </message>
    <message>
        <source>%1 is a file, and a series is written to a folder.</source>
        <translation>%1 es un archivo, y una serie se escribe en una carpeta.</translation>
    </message>
    <message>
        <source>%1 exists already, and is not part of a series. Choose another folder.</source>
        <translation>%1 ya existe y no forma parte de una serie. Elija otra carpeta.</translation>
    </message>
    <message>
        <source>Another run is at work in %1.</source>
        <translation>Hay otra ejecución en curso en %1.</translation>
    </message>
    <message>
        <source>%1 files</source>
        <translation>%1 archivos</translation>
    </message>
    <message>
        <source>It has no CRS, and the cells of a series are laid out in degrees.</source>
        <translation>No tiene SRC, y las celdas de una serie se definen en grados.</translation>
    </message>
    <message>
        <source>Slurm&apos;s sbatch is not on the PATH. The local engine needs nothing.</source>
        <translation>El sbatch de Slurm no está en el PATH. El motor local no necesita nada.</translation>
    </message>
    <message>
        <source>Slurm did not take the job: %1</source>
        <translation>Slurm no aceptó el trabajo: %1</translation>
    </message>
    <message>
        <source>Waiting for Slurm</source>
        <translation>Esperando a Slurm</translation>
    </message>
    <message>
        <source>The last step did not finish. The jobs&apos; logs are in %1. Run the series again.</source>
        <translation>El último paso no terminó. Los registros de los trabajos están en %1. Vuelva a ejecutar la serie.</translation>
    </message>
    <message>
        <source>Cells of %1° at 1:%2, in band %3; %4</source>
        <translation>Celdas de %1° a 1:%2, en la banda %3; %4</translation>
    </message>
    <message>
        <source>Findings in the cells: hard: %1; warnings: %2; notices: %3</source>
        <translation>Incidencias en las celdas: graves: %1; advertencias: %2; avisos: %3</translation>
    </message>
    <message>
        <source>The set is not complete. Run the series again to make the rest.</source>
        <translation>El conjunto no está completo. Vuelva a ejecutar la serie para hacer el resto.</translation>
    </message>
    <message>
        <source>It would take %1 MB, and a cell may take 5. Choose a cell size of %2° or less.</source>
        <translation>Ocuparía %1 MB, y una celda puede ocupar 5. Elija un tamaño de celda de %2° o menos.</translation>
    </message>
    <message>
        <source>Joining the cell to its neighbours</source>
        <translation>Uniendo la celda a sus vecinas</translation>
    </message>
    <message>
        <source>UNSAFE: hard findings: %1. The first: %2.</source>
        <translation>INSEGURA: incidencias graves: %1. La primera: %2.</translation>
    </message>
</context>
<context>
    <name>leadline::AttributeCard</name>
    <message>
        <source>Features at the clicked place</source>
        <translation>Objetos en el lugar pulsado</translation>
    </message>
    <message>
        <source>Close the attributes</source>
        <translation>Cerrar los atributos</translation>
    </message>
</context>
<context>
    <name>leadline::BackdropField</name>
    <message>
        <source>Backdrop…</source>
        <translation>Fondo…</translation>
    </message>
    <message>
        <source>Show a scanned chart or an aerial photograph under the lines and figures</source>
        <translation>Mostrar una carta escaneada o una fotografía aérea bajo las líneas y las sondas</translation>
    </message>
    <message>
        <source>Backdrop</source>
        <translation>Imagen de fondo</translation>
    </message>
    <message>
        <source>Georeferenced pictures (%1)</source>
        <translation>Imágenes georreferenciadas (%1)</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>Todos los archivos (*)</translation>
    </message>
    <message>
        <source>Opacity of the backdrop</source>
        <translation>Opacidad de la imagen de fondo</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Quitar</translation>
    </message>
    <message>
        <source>Remove the backdrop</source>
        <translation>Quitar la imagen de fondo</translation>
    </message>
</context>
<context>
    <name>leadline::CellBrowser</name>
    <message>
        <source>Scale</source>
        <translation>Escala</translation>
    </message>
    <message>
        <source>Cells</source>
        <translation>Celdas</translation>
    </message>
    <message>
        <source>Cell</source>
        <translation>Celda</translation>
    </message>
    <message>
        <source>State</source>
        <translation>Estado</translation>
    </message>
    <message>
        <source>Hard</source>
        <translation>Grave</translation>
    </message>
    <message>
        <source>Warnings</source>
        <translation>Advertencias</translation>
    </message>
    <message>
        <source>Notices</source>
        <translation>Avisos</translation>
    </message>
    <message>
        <source>Findings</source>
        <translation>Incidencias</translation>
    </message>
    <message>
        <source>1:%1; cells: %2</source>
        <translation>1:%1; celdas: %2</translation>
    </message>
    <message>
        <source>%1, edited</source>
        <translation>%1, editada</translation>
    </message>
</context>
<context>
    <name>leadline::ChartPanel</name>
    <message>
        <source>Scale 1:</source>
        <translation>Escala 1:</translation>
    </message>
    <message>
        <source>Levels</source>
        <translation>Niveles</translation>
    </message>
    <message>
        <source>Safety contour</source>
        <translation>Veril de seguridad</translation>
    </message>
    <message>
        <source> m</source>
        <translation> m</translation>
    </message>
    <message>
        <source>Widest gap</source>
        <translation>Hueco máximo</translation>
    </message>
    <message>
        <source>Scale 1:%1</source>
        <translation>Escala 1:%1</translation>
    </message>
    <message>
        <source>Contour depths in metres, such as 2, 5, 10. Leave it empty for the usual series of the scale.</source>
        <translation>Profundidades de los veriles en metros, con punto decimal, como 2, 5.5, 10. Déjelo vacío para la serie habitual de la escala.</translation>
    </message>
    <message>
        <source>automatic</source>
        <translation>automático</translation>
    </message>
    <message>
        <source>The widest gap between soundings that the chart bridges. Enter 0 to follow the survey&apos;s pattern.</source>
        <translation>El mayor hueco entre sondas que salva la carta. Escriba 0 para seguir el patrón del levantamiento.</translation>
    </message>
    <message>
        <source>%L1 soundings from %2 to %3 m</source>
        <translation>%L1 sondas de %2 a %3 m</translation>
    </message>
    <message>
        <source>%L1 vertices in the surface</source>
        <translation>%L1 vértices en la superficie</translation>
    </message>
    <message>
        <source>Profile</source>
        <translation>Perfil</translation>
    </message>
    <message>
        <source>Land</source>
        <translation>Tierra</translation>
    </message>
    <message>
        <source>Protected zones</source>
        <translation>Zonas protegidas</translation>
    </message>
    <message>
        <source>Title</source>
        <translation>Título</translation>
    </message>
    <message>
        <source>Producer code</source>
        <translation>Productor</translation>
    </message>
    <message>
        <source>Confidence</source>
        <translation>Confianza</translation>
    </message>
    <message>
        <source>Sources and Import Options…</source>
        <translation>Fuentes y opciones de importación…</translation>
    </message>
    <message>
        <source>Show and check the existing chart</source>
        <translation>Mostrar y comprobar la carta existente</translation>
    </message>
    <message>
        <source>Switch it off to see the chart that Leadline makes instead</source>
        <translation>Desactívelo para ver en su lugar la carta que hace Leadline</translation>
    </message>
    <message>
        <source>An office&apos;s rules for levels, rounding, legibility and the spacing of soundings</source>
        <translation>Las normas de un servicio sobre niveles, redondeo, legibilidad y espaciado de las sondas</translation>
    </message>
    <message>
        <source>From a File…</source>
        <translation>De un archivo…</translation>
    </message>
    <message>
        <source>Load Profile</source>
        <translation>Cargar perfil</translation>
    </message>
    <message>
        <source>Profiles (*.toml)</source>
        <translation>Perfiles (*.toml)</translation>
    </message>
    <message>
        <source>Zone of confidence</source>
        <translation>Zona de confianza</translation>
    </message>
    <message>
        <source>The survey&apos;s zone of confidence (CATZOC)</source>
        <translation>La zona de confianza del levantamiento (CATZOC)</translation>
    </message>
    <message>
        <source>Unassessed</source>
        <translation>Sin evaluar</translation>
    </message>
    <message>
        <source>Load Land</source>
        <translation>Cargar tierra</translation>
    </message>
    <message>
        <source>Load land</source>
        <translation>Cargar tierra</translation>
    </message>
    <message>
        <source>Clear land</source>
        <translation>Borrar la tierra</translation>
    </message>
    <message>
        <source>Load…</source>
        <translation>Cargar…</translation>
    </message>
    <message>
        <source>Clear</source>
        <translation>Borrar</translation>
    </message>
    <message>
        <source>Chart the whole survey</source>
        <translation>Cartografiar todo el levantamiento</translation>
    </message>
    <message>
        <source>Crop</source>
        <translation>Recortar</translation>
    </message>
    <message>
        <source>Chart only what is in view. Soundings just outside still count.</source>
        <translation>Cartografiar solo lo que está a la vista. Las sondas justo fuera siguen contando.</translation>
    </message>
    <message>
        <source>Whole</source>
        <translation>Entera</translation>
    </message>
    <message>
        <source>Load Protected Zones</source>
        <translation>Cargar zonas protegidas</translation>
    </message>
    <message>
        <source>Load protected zones</source>
        <translation>Cargar zonas protegidas</translation>
    </message>
    <message>
        <source>Vector files and ENCs (%1)</source>
        <translation>Archivos vectoriales y ENC (%1)</translation>
    </message>
    <message>
        <source>High water</source>
        <translation>Pleamar</translation>
    </message>
    <message>
        <source>Water</source>
        <translation>Agua</translation>
    </message>
    <message>
        <source>Extent</source>
        <translation>Extensión</translation>
    </message>
    <message>
        <source>Dangers</source>
        <translation>Peligros</translation>
    </message>
    <message>
        <source>not set</source>
        <translation>sin fijar</translation>
    </message>
    <message>
        <source>The height of high water above chart datum. Higher ground is land; lower ground dries.</source>
        <translation>La altura de la pleamar sobre el cero hidrográfico. El terreno más alto es tierra; el más bajo descubre.</translation>
    </message>
    <message>
        <source>Load the Outline of the Water</source>
        <translation>Cargar el contorno del agua</translation>
    </message>
    <message>
        <source>Load water</source>
        <translation>Cargar el agua</translation>
    </message>
    <message>
        <source>Clear water</source>
        <translation>Quitar el agua</translation>
    </message>
    <message>
        <source>The outline of a lake or harbour. Outside is land, and the shore is depth 0.</source>
        <translation>El contorno de un lago o puerto. El exterior es tierra, y la orilla es la profundidad 0.</translation>
    </message>
    <message>
        <source>Crop the chart</source>
        <translation>Recortar la carta</translation>
    </message>
    <message>
        <source>Load Wrecks, Rocks and Obstructions</source>
        <translation>Cargar naufragios, rocas y obstrucciones</translation>
    </message>
    <message>
        <source>Tables, vector files and ENCs (%1)</source>
        <translation>Tablas, archivos vectoriales y ENC (%1)</translation>
    </message>
    <message>
        <source>Load dangers</source>
        <translation>Cargar peligros</translation>
    </message>
    <message>
        <source>The chart&apos;s depth areas: %L1; soundings: %L2; dangers: %L3</source>
        <translation>Áreas de profundidad de la carta: %L1; sondas: %L2; peligros: %L3</translation>
    </message>
    <message>
        <source>Buoyage</source>
        <translation>Balizamiento</translation>
    </message>
    <message>
        <source>System of buoyage</source>
        <translation>Sistema de balizamiento</translation>
    </message>
    <message>
        <source>Unknown</source>
        <translation>Desconocido</translation>
    </message>
    <message>
        <source>No system</source>
        <translation>Ningún sistema</translation>
    </message>
</context>
<context>
    <name>leadline::ChartView</name>
    <message>
        <source>Chart</source>
        <translation>Carta</translation>
    </message>
    <message>
        <source>Shoaler than measured</source>
        <translation>Más somero que lo medido</translation>
    </message>
    <message>
        <source>%1 m or more</source>
        <translation>%1 m o más</translation>
    </message>
    <message>
        <source>Go to Position</source>
        <translation>Ir a una posición</translation>
    </message>
    <message>
        <source>&amp;Position</source>
        <translation>&amp;Posición</translation>
    </message>
    <message>
        <source>%1 is far off the chart.</source>
        <translation>%1 está lejos de la carta.</translation>
    </message>
    <message>
        <source>&amp;Go to Position…</source>
        <translation>&amp;Ir a una posición…</translation>
    </message>
    <message>
        <source>&amp;Copy Position</source>
        <translation>Copiar la p&amp;osición</translation>
    </message>
    <message>
        <source>That of the pointer, or else of the middle of the chart view</source>
        <translation>La del puntero o, si no, la del centro de la vista de la carta</translation>
    </message>
    <message>
        <source>G&amp;rid Coordinates</source>
        <translation>Coordenadas pro&amp;yectadas</translation>
    </message>
</context>
<context>
    <name>leadline::ComparePanel</name>
    <message>
        <source>Save…</source>
        <translation>Guardar…</translation>
    </message>
    <message>
        <source>Cell size and buffer radius of the other methods</source>
        <translation>Tamaño de celda y radio del búfer de los otros métodos</translation>
    </message>
    <message>
        <source>Cell </source>
        <translation>Celda </translation>
    </message>
    <message>
        <source> mm</source>
        <translation> mm</translation>
    </message>
    <message>
        <source>Progress of the comparison</source>
        <translation>Progreso de la comparación</translation>
    </message>
    <message>
        <source>Sounding less surface, m</source>
        <translation>Sonda menos superficie, m</translation>
    </message>
    <message>
        <source>Methods</source>
        <translation>Métodos</translation>
    </message>
    <message>
        <source>Save the Comparison</source>
        <translation>Guardar la comparación</translation>
    </message>
    <message>
        <source>Report as PDF (*.pdf)</source>
        <translation>Informe como PDF (*.pdf)</translation>
    </message>
    <message>
        <source>Table as CSV (*.csv)</source>
        <translation>Tabla como CSV (*.csv)</translation>
    </message>
    <message>
        <source>Table as JSON (*.json)</source>
        <translation>Tabla como JSON (*.json)</translation>
    </message>
    <message>
        <source>Wrote %1</source>
        <translation>Se escribió %1</translation>
    </message>
    <message>
        <source>Least %1 m, median %2 m, greatest %3 m; soundings shoaler than the surface: %4</source>
        <translation>Mínimo %1 m, mediana %2 m, máximo %3 m; sondas más someras que la superficie: %4</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Cancelar</translation>
    </message>
    <message>
        <source>Compare</source>
        <translation>Comparar</translation>
    </message>
    <message>
        <source>Makes this chart&apos;s contours by six other methods, and checks them all.</source>
        <translation>Traza los veriles de esta carta con otros seis métodos y los comprueba todos.</translation>
    </message>
    <message>
        <source>Methods can only be compared on a survey.</source>
        <translation>Los métodos solo se pueden comparar sobre un levantamiento.</translation>
    </message>
    <message>
        <source>The project has changed since this comparison.</source>
        <translation>El proyecto ha cambiado desde esta comparación.</translation>
    </message>
    <message>
        <source>Select another method to see its contours and unsafe soundings.</source>
        <translation>Seleccione otro método para ver sus veriles y sus sondas inseguras.</translation>
    </message>
</context>
<context>
    <name>leadline::Document</name>
    <message>
        <source>%1: on</source>
        <translation>%1: activado</translation>
    </message>
    <message>
        <source>%1: off</source>
        <translation>%1: desactivado</translation>
    </message>
    <message>
        <source>If you print it all the same, every page will say so.</source>
        <translation>Si la imprime de todos modos, cada página lo indicará.</translation>
    </message>
    <message>
        <source>At true scale the chart takes %1 pages of this paper.</source>
        <translation>A escala real la carta ocupa %1 páginas de este papel.</translation>
    </message>
    <message>
        <source>Print</source>
        <translation>Imprimir</translation>
    </message>
    <message>
        <source>Print Anyway</source>
        <translation>Imprimir de todos modos</translation>
    </message>
    <message>
        <source>Disprove</source>
        <translation>Descartar</translation>
    </message>
    <message>
        <source>What search showed that it is not there?</source>
        <translation>¿Qué búsqueda demostró que no está?</translation>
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
        <translation>Radio de anillo</translation>
    </message>
    <message>
        <source>Least radius of a ring</source>
        <translation>Radio mínimo de un veril cerrado</translation>
    </message>
    <message>
        <source>Line distance</source>
        <translation>Separación</translation>
    </message>
    <message>
        <source>Least distance between lines</source>
        <translation>Distancia mínima entre líneas</translation>
    </message>
    <message>
        <source>Aggregation</source>
        <translation>Agregación</translation>
    </message>
    <message>
        <source>Distance at which shoals merge</source>
        <translation>Distancia a la que se unen los bajos</translation>
    </message>
    <message>
        <source>Generalise</source>
        <translation>Generalizar</translation>
    </message>
    <message>
        <source>Features</source>
        <translation>Formas</translation>
    </message>
    <message>
        <source>Feature</source>
        <translation>Forma</translation>
    </message>
    <message>
        <source>Least</source>
        <translation>Mín.</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>Altura</translation>
    </message>
    <message>
        <source>mm²</source>
        <translation>mm²</translation>
    </message>
    <message>
        <source>Metres above or below its boundary</source>
        <translation>Metros por encima o por debajo de su límite</translation>
    </message>
    <message>
        <source>Area on the chart</source>
        <translation>Área en la carta</translation>
    </message>
    <message>
        <source>Larger scales to agree with</source>
        <translation>Escalas mayores que respetar</translation>
    </message>
    <message>
        <source>The scales of other charts of this survey, such as 5000, 10000. This chart shows no deeper water than they do.</source>
        <translation>Las escalas de otras cartas de este levantamiento, como 5000, 10000. Esta carta no muestra más agua que ellas.</translation>
    </message>
    <message>
        <source>Larger scales</source>
        <translation>Escalas mayores</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a scale larger than the chart&apos;s own.</source>
        <translation>«%1» no es una escala mayor que la de la carta.</translation>
    </message>
    <message>
        <source>Fill a depression</source>
        <translation>Rellenar una depresión</translation>
    </message>
    <message>
        <source>Move the boundary one line&apos;s distance towards deep water</source>
        <translation>Mover el límite una separación de línea hacia aguas profundas</translation>
    </message>
    <message>
        <source>Merge eminences of one level</source>
        <translation>Unir eminencias de un mismo nivel</translation>
    </message>
    <message>
        <source>Enlarge an eminence and keep one ring, with the depth of its shoalest</source>
        <translation>Ampliar una eminencia y dejar un solo veril, con la profundidad del más somero</translation>
    </message>
    <message>
        <source>Fill the narrow bays of the boundary</source>
        <translation>Rellenar los entrantes estrechos del límite</translation>
    </message>
    <message>
        <source>Give an eminence more room around its least depth</source>
        <translation>Dar a una eminencia más espacio en torno a su sonda mínima</translation>
    </message>
    <message>
        <source>Give the boundary of an eminence the next shoaler level</source>
        <translation>Dar al límite de una eminencia el siguiente nivel más somero</translation>
    </message>
    <message>
        <source>Apply to the selected features</source>
        <translation>Aplicar a las formas seleccionadas</translation>
    </message>
    <message>
        <source>%1, %2 m</source>
        <translation>%1, %2 m</translation>
    </message>
    <message>
        <source>Surveyed patch</source>
        <translation>Sector levantado</translation>
    </message>
    <message>
        <source>Show channels</source>
        <translation>Mostrar los canales</translation>
    </message>
    <message>
        <source>Show the centre lines of the channels while this panel is open</source>
        <translation>Mostrar los ejes de los canales mientras este panel esté abierto</translation>
    </message>
    <message>
        <source>Least depth, or the controlling depth of a channel, in metres</source>
        <translation>Profundidad mínima, o profundidad determinante de un canal, en metros</translation>
    </message>
    <message>
        <source>Channel, %1 m</source>
        <translation>Canal, %1 m</translation>
    </message>
    <message>
        <source>%1 m long and at least %2 m wide. Controlling depth: %3 m</source>
        <translation>%1 m de largo y al menos %2 m de ancho. Profundidad determinante: %3 m</translation>
    </message>
    <message>
        <source>Channels: %1</source>
        <translation>Canales: %1</translation>
    </message>
</context>
<context>
    <name>leadline::Files</name>
    <message>
        <source>Autosave failed: %1</source>
        <translation>Falló el guardado automático: %1</translation>
    </message>
    <message>
        <source>Synthetic demo</source>
        <translation>Demo sintética</translation>
    </message>
    <message>
        <source>Open either one project or the files of one survey.</source>
        <translation>Abra un proyecto o los archivos de un levantamiento.</translation>
    </message>
    <message>
        <source>Scale</source>
        <translation>Escala</translation>
    </message>
    <message>
        <source>Saved %1</source>
        <translation>Se guardó %1</translation>
    </message>
    <message>
        <source>Exported %1</source>
        <translation>Se exportó %1</translation>
    </message>
    <message>
        <source>If you export it all the same, the file will say so.</source>
        <translation>Si la exporta de todos modos, el archivo lo indicará.</translation>
    </message>
    <message>
        <source>Export Anyway</source>
        <translation>Exportar de todos modos</translation>
    </message>
    <message>
        <source>The survey differs from the one saved, so the steps were replayed on it. Review the chart.</source>
        <translation>El levantamiento difiere del guardado, así que se repitieron los pasos en él. Revise la carta.</translation>
    </message>
    <message>
        <source>Relinked; the chart is verified.</source>
        <translation>Fuente vinculada; la carta está verificada.</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>Todos los archivos (*)</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Abrir</translation>
    </message>
    <message>
        <source>Save Project</source>
        <translation>Guardar el proyecto</translation>
    </message>
    <message>
        <source>Leadline project (*.leadline)</source>
        <translation>Proyecto de Leadline (*.leadline)</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Exportar</translation>
    </message>
    <message>
        <source>Chart as GeoPackage (*.gpkg)</source>
        <translation>Carta como GeoPackage (*.gpkg)</translation>
    </message>
    <message>
        <source>Chart as a folder of Shapefiles (*.shp)</source>
        <translation>Carta como carpeta de Shapefiles (*.shp)</translation>
    </message>
    <message>
        <source>Chart as GeoJSON (*.geojson)</source>
        <translation>Carta como GeoJSON (*.geojson)</translation>
    </message>
    <message>
        <source>Chart as a picture (*.png)</source>
        <translation>Carta como imagen (*.png)</translation>
    </message>
    <message>
        <source>Soundings as CSV (*.csv)</source>
        <translation>Sondas como CSV (*.csv)</translation>
    </message>
    <message>
        <source>Surface as XYZ (*.xyz)</source>
        <translation>Superficie como XYZ (*.xyz)</translation>
    </message>
    <message>
        <source>Surface as GeoTIFF (*.tif)</source>
        <translation>Superficie como GeoTIFF (*.tif)</translation>
    </message>
    <message>
        <source>Surface as PLY (*.ply)</source>
        <translation>Superficie como PLY (*.ply)</translation>
    </message>
    <message>
        <source>Relink %1</source>
        <translation>Volver a vincular %1</translation>
    </message>
    <message>
        <source>Replay on Another Survey</source>
        <translation>Repetir en otro levantamiento</translation>
    </message>
    <message>
        <source>Change the sources</source>
        <translation>Cambiar las fuentes</translation>
    </message>
    <message>
        <source>Surveys, charts and projects (%1)</source>
        <translation>Levantamientos, cartas y proyectos (%1)</translation>
    </message>
    <message>
        <source>Surveys and charts (%1)</source>
        <translation>Levantamientos y cartas (%1)</translation>
    </message>
    <message>
        <source>Import</source>
        <translation>Importar</translation>
    </message>
    <message>
        <source>Chart as an S-57 cell (*.000)</source>
        <translation>Carta como celda S-57 (*.000)</translation>
    </message>
    <message>
        <source>Chart as DXF (*.dxf)</source>
        <translation>Carta como DXF (*.dxf)</translation>
    </message>
    <message>
        <source>Sheet as PDF (*.pdf)</source>
        <translation>Hoja como PDF (*.pdf)</translation>
    </message>
    <message>
        <source>Sheet as SVG (*.svg)</source>
        <translation>Hoja como SVG (*.svg)</translation>
    </message>
    <message>
        <source>Waiting for a file to be written…</source>
        <translation>Esperando a que se escriba un archivo…</translation>
    </message>
    <message>
        <source>Cancelled: the file was not written.</source>
        <translation>Cancelado: el archivo no se escribió.</translation>
    </message>
    <message>
        <source>%1 is open in another window. This is a copy of it, to be saved under another name.</source>
        <translation>%1 está abierto en otra ventana. Esto es una copia, que debe guardarse con otro nombre.</translation>
    </message>
    <message>
        <source>The chart is checked, and not updated. %1</source>
        <translation>La carta se comprueba, pero no se actualiza. %1</translation>
    </message>
    <message>
        <source>%1 is open in another window. Close it there, or save under another name.</source>
        <translation>%1 está abierto en otra ventana. Ciérrelo allí o guarde con otro nombre.</translation>
    </message>
    <message>
        <source>%1 was changed by another program after it was opened here. Saving over it loses those changes.</source>
        <translation>Otro programa cambió %1 después de abrirse aquí. Si lo sobrescribe, se perderán esos cambios.</translation>
    </message>
    <message>
        <source>Save As…</source>
        <translation>Guardar como…</translation>
    </message>
    <message>
        <source>Overwrite</source>
        <translation>Sobrescribir</translation>
    </message>
    <message>
        <source>Convert a Chart</source>
        <translation>Convertir una carta</translation>
    </message>
    <message>
        <source>Charts (%1)</source>
        <translation>Cartas (%1)</translation>
    </message>
    <message>
        <source>Convert To</source>
        <translation>Convertir a</translation>
    </message>
    <message>
        <source>Update a chart</source>
        <translation>Actualizar una carta</translation>
    </message>
    <message>
        <source>Choose a Chart and Its New Survey</source>
        <translation>Elegir una carta y su nuevo levantamiento</translation>
    </message>
    <message>
        <source>Choose the New Survey</source>
        <translation>Elegir el nuevo levantamiento</translation>
    </message>
    <message>
        <source>Choose the Chart to Update</source>
        <translation>Elegir la carta que actualizar</translation>
    </message>
    <message>
        <source>Chart as an S-101 cell (101*.000)</source>
        <translation>Carta como celda S-101 (101*.000)</translation>
    </message>
</context>
<context>
    <name>leadline::FindingsFilterBar</name>
    <message>
        <source>Filter</source>
        <translation>Filtrar</translation>
    </message>
    <message>
        <source>Severity</source>
        <translation>Gravedad</translation>
    </message>
    <message>
        <source>Any severity</source>
        <translation>Toda gravedad</translation>
    </message>
    <message>
        <source>No notices</source>
        <translation>Sin avisos</translation>
    </message>
    <message>
        <source>Hard only</source>
        <translation>Solo graves</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>Estado</translation>
    </message>
    <message>
        <source>Any status</source>
        <translation>Todo estado</translation>
    </message>
    <message>
        <source>New</source>
        <translation>Nueva</translation>
    </message>
    <message>
        <source>Inherited</source>
        <translation>Heredada</translation>
    </message>
    <message>
        <source>Not accepted</source>
        <translation>No aceptada</translation>
    </message>
    <message>
        <source>Accepted</source>
        <translation>Aceptadas</translation>
    </message>
    <message>
        <source>Place</source>
        <translation>Lugar</translation>
    </message>
    <message>
        <source>Anywhere</source>
        <translation>En todas partes</translation>
    </message>
    <message>
        <source>In view</source>
        <translation>En la vista</translation>
    </message>
    <message>
        <source>On the survey</source>
        <translation>En el levantamiento</translation>
    </message>
</context>
<context>
    <name>leadline::FindingsModel</name>
    <message>
        <source>Inherited</source>
        <translation>Heredada</translation>
    </message>
    <message>
        <source>New</source>
        <translation>Nueva</translation>
    </message>
    <message>
        <source>Severity</source>
        <translation>Gravedad</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Tipo</translation>
    </message>
    <message>
        <source>Depth, m</source>
        <translation>Profundidad, m</translation>
    </message>
    <message>
        <source>Shoaler by</source>
        <translation>Más somero</translation>
    </message>
    <message>
        <source>Position</source>
        <translation>Posición</translation>
    </message>
    <message>
        <source>Origin</source>
        <translation>Origen</translation>
    </message>
    <message>
        <source>Accepted</source>
        <translation>Aceptadas</translation>
    </message>
    <message>
        <source>Description</source>
        <translation>Descripción</translation>
    </message>
</context>
<context>
    <name>leadline::FindingsPanel</name>
    <message>
        <source>Fix this</source>
        <translation>Corregir</translation>
    </message>
    <message>
        <source>Restore safety</source>
        <translation>Restaurar seguridad</translation>
    </message>
    <message>
        <source>Findings</source>
        <translation>Incidencias</translation>
    </message>
    <message>
        <source>Put the selected finding right</source>
        <translation>Corregir la incidencia seleccionada</translation>
    </message>
    <message>
        <source>Lift everything that edits left deeper than measured</source>
        <translation>Elevar todo lo que las ediciones dejaron más profundo que lo medido</translation>
    </message>
    <message>
        <source>No chart is open.</source>
        <translation>No hay ninguna carta abierta.</translation>
    </message>
    <message>
        <source>Unverified: safety cannot be checked until the survey is relinked.</source>
        <translation>Sin verificar: no se puede comprobar la seguridad hasta volver a vincular el levantamiento.</translation>
    </message>
    <message>
        <source>Preview: safety and topology only.</source>
        <translation>Vista previa: solo seguridad y topología.</translation>
    </message>
    <message>
        <source>Out of date. Press F5 to update.</source>
        <translation>Desactualizado. Pulse F5 para actualizar.</translation>
    </message>
    <message>
        <source>Safety is checked; legibility follows…</source>
        <translation>Seguridad comprobada; sigue la legibilidad…</translation>
    </message>
    <message>
        <source>Out of date; checking…</source>
        <translation>Desactualizado; comprobando…</translation>
    </message>
    <message>
        <source>Up to date: nothing found.</source>
        <translation>Actualizado: sin incidencias.</translation>
    </message>
    <message>
        <source>Up to date.</source>
        <translation>Actualizado.</translation>
    </message>
    <message>
        <source>Sort by: %1</source>
        <translation>Ordenar por: %1</translation>
    </message>
    <message>
        <source>%L1 of %L2 are shown.</source>
        <translation>Se muestran %L1 de %L2.</translation>
    </message>
    <message>
        <source>Preview.</source>
        <translation>Vista previa.</translation>
    </message>
</context>
<context>
    <name>leadline::HistoryPanel</name>
    <message>
        <source>Steps</source>
        <translation>Pasos</translation>
    </message>
    <message>
        <source>Untick a step to make the chart without it.</source>
        <translation>Desmarque un paso para hacer la carta sin él.</translation>
    </message>
    <message>
        <source>Remove Step</source>
        <translation>Quitar el paso</translation>
    </message>
    <message>
        <source>As opened</source>
        <translation>Al abrir</translation>
    </message>
    <message>
        <source>Changes</source>
        <translation>Cambios</translation>
    </message>
    <message>
        <source>Switch on: %1</source>
        <translation>Activar: %1</translation>
    </message>
    <message>
        <source>Switch off: %1</source>
        <translation>Desactivar: %1</translation>
    </message>
    <message>
        <source>Remove: %1</source>
        <translation>Quitar: %1</translation>
    </message>
    <message>
        <source>The steps have changed meanwhile. Choose the step again.</source>
        <translation>Los pasos han cambiado entretanto. Elija el paso de nuevo.</translation>
    </message>
</context>
<context>
    <name>leadline::ImportDialog</name>
    <message>
        <source>%L1 soundings from %2 to %3 m deep, over %4 by %5 m. CRS: %6.</source>
        <translation>%L1 sondas de %2 a %3 m de profundidad, en %4 por %5 m. SRC: %6.</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Quitar</translation>
    </message>
    <message>
        <source>Read all files of this type alike</source>
        <translation>Leer igual todos los archivos de este tipo</translation>
    </message>
    <message>
        <source>Import</source>
        <translation>Importar</translation>
    </message>
    <message>
        <source>The first rows of the file</source>
        <translation>Las primeras filas del archivo</translation>
    </message>
    <message>
        <source>What is read</source>
        <translation>Lo que se lee</translation>
    </message>
    <message>
        <source>Leave out the far-off strays</source>
        <translation>Omitir las sondas aisladas lejanas</translation>
    </message>
    <message>
        <source>File</source>
        <translation>Archivo</translation>
    </message>
    <message>
        <source>Add…</source>
        <translation>Añadir…</translation>
    </message>
    <message>
        <source>Add Files</source>
        <translation>Añadir archivos</translation>
    </message>
    <message>
        <source>Surveys and charts (%1)</source>
        <translation>Levantamientos y cartas (%1)</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>Todos los archivos (*)</translation>
    </message>
    <message>
        <source>Soundings far from all the rest, ringed in the thumbnail: %1. They are charted unless you leave them out.</source>
        <translation>Sondas alejadas de todas las demás, rodeadas en la miniatura: %1. Se representan salvo que las omita.</translation>
    </message>
    <message>
        <source>Under CRS, type &quot;degrees&quot;, &quot;local&quot;, or a name or code.</source>
        <translation>En SRC, escriba «grados», «local», un nombre o un código.</translation>
    </message>
    <message>
        <source>Choose other columns, or leave out the unusable rows.</source>
        <translation>Elija otras columnas, u omita las filas inutilizables.</translation>
    </message>
    <message>
        <source>Under Part in degrees, type its west, south, east and north.</source>
        <translation>En Parte en grados, escriba su oeste, sur, este y norte.</translation>
    </message>
</context>
<context>
    <name>leadline::ImportForm</name>
    <message>
        <source>plain metres</source>
        <translation>metros sin más</translation>
    </message>
    <message>
        <source>WGS 84 longitude and latitude in degrees</source>
        <translation>longitud y latitud WGS 84, en grados</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automático</translation>
    </message>
    <message>
        <source>It is an existing chart, to view and check</source>
        <translation>Es una carta existente, para verla y comprobarla</translation>
    </message>
    <message>
        <source>Layer</source>
        <translation>Capa</translation>
    </message>
    <message>
        <source>Easting or longitude</source>
        <translation>Este o longitud</translation>
    </message>
    <message>
        <source>Northing or latitude</source>
        <translation>Norte o latitud</translation>
    </message>
    <message>
        <source>Depth or elevation</source>
        <translation>Profundidad o elevación</translation>
    </message>
    <message>
        <source>Coherence</source>
        <translation>Coherencia</translation>
    </message>
    <message>
        <source>CRS</source>
        <translation>SRC</translation>
    </message>
    <message>
        <source>From the file, or type to search</source>
        <translation>Según el archivo, o buscar</translation>
    </message>
    <message>
        <source>Sign</source>
        <translation>Signo</translation>
    </message>
    <message>
        <source>From the file</source>
        <translation>Según el archivo</translation>
    </message>
    <message>
        <source>Depths: positive is down</source>
        <translation>Profundidades: positivo hacia abajo</translation>
    </message>
    <message>
        <source>Elevations: positive is up</source>
        <translation>Elevaciones: positivo hacia arriba</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>Unidad</translation>
    </message>
    <message>
        <source>Metres</source>
        <translation>Metros</translation>
    </message>
    <message>
        <source>Feet</source>
        <translation>Pies</translation>
    </message>
    <message>
        <source>Fathoms</source>
        <translation>Brazas</translation>
    </message>
    <message>
        <source> m</source>
        <translation> m</translation>
    </message>
    <message>
        <source>Datum offset</source>
        <translation>Desplazamiento del datum</translation>
    </message>
    <message>
        <source>The height of chart datum above the file&apos;s datum. It is added to every depth.</source>
        <translation>La altura del datum de la carta sobre el datum del archivo. Se suma a cada profundidad.</translation>
    </message>
    <message>
        <source>Vertical datum</source>
        <translation>Datum vertical</translation>
    </message>
    <message>
        <source>It supersedes the others where they overlap</source>
        <translation>Sustituye a los demás donde se solapan</translation>
    </message>
    <message>
        <source>Decimetres</source>
        <translation>Decímetros</translation>
    </message>
    <message>
        <source>Centimetres</source>
        <translation>Centímetros</translation>
    </message>
    <message>
        <source>Millimetres</source>
        <translation>Milímetros</translation>
    </message>
    <message>
        <source>Part in degrees</source>
        <translation>Parte en grados</translation>
    </message>
    <message>
        <source>All, or west, south, east, north</source>
        <translation>Todo, u oeste, sur, este, norte</translation>
    </message>
    <message>
        <source>Leave out unusable rows, however many</source>
        <translation>Omitir las filas inutilizables, sean cuantas sean</translation>
    </message>
    <message>
        <source>Leave out zeros, which stand for no bottom</source>
        <translation>Omitir los ceros, que significan sin fondo</translation>
    </message>
    <message>
        <source>Accept a ballpark datum shift</source>
        <translation>Aceptar una transformación de datum aproximada</translation>
    </message>
</context>
<context>
    <name>leadline::IndexView</name>
    <message>
        <source>Map of the cells</source>
        <translation>Mapa de las celdas</translation>
    </message>
    <message>
        <source>Findings: %1</source>
        <translation>Incidencias: %1</translation>
    </message>
    <message>
        <source>Choose a folder, a survey and the scales. Plan then shows the cells.</source>
        <translation>Elija una carpeta, un levantamiento y las escalas. Planificar muestra después las celdas.</translation>
    </message>
</context>
<context>
    <name>leadline::JobRunner</name>
    <message>
        <source>There is not enough memory. Nothing was changed.</source>
        <translation>No hay memoria suficiente. No se cambió nada.</translation>
    </message>
    <message>
        <source>Leadline failed: %1. Nothing was changed.</source>
        <translation>Leadline falló: %1. No se cambió nada.</translation>
    </message>
</context>
<context>
    <name>leadline::LayersPanel</name>
    <message>
        <source>Lift of the strongest colour</source>
        <translation>Elevación del color más intenso</translation>
    </message>
    <message>
        <source>up to </source>
        <translation>hasta </translation>
    </message>
    <message>
        <source> m</source>
        <translation> m</translation>
    </message>
    <message>
        <source>Day</source>
        <translation>Día</translation>
    </message>
    <message>
        <source>Dusk</source>
        <translation>Crepúsculo</translation>
    </message>
    <message>
        <source>Night</source>
        <translation>Noche</translation>
    </message>
    <message>
        <source>Charted soundings</source>
        <translation>Sondas de la carta</translation>
    </message>
    <message>
        <source>Findings</source>
        <translation>Incidencias</translation>
    </message>
    <message>
        <source>Source soundings</source>
        <translation>Sondas de origen</translation>
    </message>
    <message>
        <source>TIN</source>
        <translation>TIN</translation>
    </message>
    <message>
        <source>Hillshade</source>
        <translation>Sombreado</translation>
    </message>
    <message>
        <source>Raw contours</source>
        <translation>Veriles en bruto</translation>
    </message>
    <message>
        <source>Lift map</source>
        <translation>Elevación</translation>
    </message>
    <message>
        <source>Palette</source>
        <translation>Paleta</translation>
    </message>
    <message>
        <source>There is no 3D view, because OpenGL is not available.</source>
        <translation>No hay vista 3D porque OpenGL no está disponible.</translation>
    </message>
    <message>
        <source>Measured seabed under the edited one (3D)</source>
        <translation>Fondo medido bajo el editado (3D)</translation>
    </message>
    <message>
        <source>Vertical exaggeration</source>
        <translation>Exageración vertical</translation>
    </message>
    <message>
        <source>Difference from the soundings</source>
        <translation>Diferencia con las sondas</translation>
    </message>
    <message>
        <source>Change of the strongest colour</source>
        <translation>Cambio del color más intenso</translation>
    </message>
    <message>
        <source>Paper</source>
        <translation>Papel</translation>
    </message>
    <message>
        <source>Change from the chart</source>
        <translation>Cambio frente a la carta</translation>
    </message>
    <message>
        <source>Area of replacement and candidate dangers</source>
        <translation>Área sustituida y posibles peligros</translation>
    </message>
    <message>
        <source>Plane at the safety depth (3D)</source>
        <translation>Plano a la profundidad de seguridad (3D)</translation>
    </message>
</context>
<context>
    <name>leadline::LeaveGuard</name>
    <message>
        <source>Save the changes to %1?</source>
        <translation>¿Guardar los cambios de %1?</translation>
    </message>
</context>
<context>
    <name>leadline::LogPanel</name>
    <message>
        <source>Generalising log</source>
        <translation>Registro de generalización</translation>
    </message>
    <message>
        <source>Contour</source>
        <translation>Veril</translation>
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
        <translation>Órdenes</translation>
    </message>
    <message>
        <source>Relink…</source>
        <translation>Volver a vincular…</translation>
    </message>
    <message>
        <source>Until it is relinked, the chart is unverified and cannot be edited.</source>
        <translation>Hasta que se vuelva a vincular, la carta está sin verificar y no se puede editar.</translation>
    </message>
    <message>
        <source>History</source>
        <translation>Historial</translation>
    </message>
    <message>
        <source>Chart</source>
        <translation>Carta</translation>
    </message>
    <message>
        <source>Smoothing</source>
        <translation>Suavizado</translation>
    </message>
    <message>
        <source>Features</source>
        <translation>Formas</translation>
    </message>
    <message>
        <source>Soundings</source>
        <translation>Sondas</translation>
    </message>
    <message>
        <source>Simplify</source>
        <translation>Simplificar</translation>
    </message>
    <message>
        <source>Findings</source>
        <translation>Incidencias</translation>
    </message>
    <message>
        <source>Review</source>
        <translation>Revisión</translation>
    </message>
    <message>
        <source>Layers</source>
        <translation>Capas</translation>
    </message>
    <message>
        <source>Log</source>
        <translation>Registro</translation>
    </message>
    <message>
        <source>Compare Methods</source>
        <translation>Comparar métodos</translation>
    </message>
    <message>
        <source>Profile</source>
        <translation>Perfil</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Archivo</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>&amp;Abrir…</translation>
    </message>
    <message>
        <source>A survey of one or more files, or a project</source>
        <translation>Un levantamiento de uno o varios archivos, o un proyecto</translation>
    </message>
    <message>
        <source>Open &amp;Recent</source>
        <translation>Abrir &amp;reciente</translation>
    </message>
    <message>
        <source>Open &amp;Demo</source>
        <translation>Abrir la &amp;demo</translation>
    </message>
    <message>
        <source>Replay on Another Sur&amp;vey…</source>
        <translation>Repetir en otro le&amp;vantamiento…</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>&amp;Guardar</translation>
    </message>
    <message>
        <source>Save &amp;As…</source>
        <translation>Guardar &amp;como…</translation>
    </message>
    <message>
        <source>&amp;Export…</source>
        <translation>&amp;Exportar…</translation>
    </message>
    <message>
        <source>The chart, its soundings or the surface</source>
        <translation>La carta, sus sondas o la superficie</translation>
    </message>
    <message>
        <source>&amp;Print…</source>
        <translation>&amp;Imprimir…</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>&amp;Salir</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>&amp;Edición</translation>
    </message>
    <message>
        <source>&amp;Cancel</source>
        <translation>&amp;Cancelar</translation>
    </message>
    <message>
        <source>&amp;Smooth</source>
        <translation>&amp;Suavizar</translation>
    </message>
    <message>
        <source>Smooth the whole seabed by the passes set in the Smoothing panel</source>
        <translation>Suavizar todo el fondo con las pasadas fijadas en el panel Suavizado</translation>
    </message>
    <message>
        <source>&amp;Densify</source>
        <translation>&amp;Densificar</translation>
    </message>
    <message>
        <source>&amp;Tools</source>
        <translation>&amp;Herramientas</translation>
    </message>
    <message>
        <source>&amp;Check</source>
        <translation>&amp;Comprobar</translation>
    </message>
    <message>
        <source>&amp;Next Finding</source>
        <translation>Incidencia &amp;siguiente</translation>
    </message>
    <message>
        <source>&amp;Previous Finding</source>
        <translation>Incidencia &amp;anterior</translation>
    </message>
    <message>
        <source>&amp;Restore Safety</source>
        <translation>&amp;Restaurar la seguridad</translation>
    </message>
    <message>
        <source>&amp;Compare Methods</source>
        <translation>&amp;Comparar métodos</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Ver</translation>
    </message>
    <message>
        <source>Zoom &amp;In</source>
        <translation>&amp;Acercar</translation>
    </message>
    <message>
        <source>Zoom &amp;Out</source>
        <translation>A&amp;lejar</translation>
    </message>
    <message>
        <source>&amp;Whole Chart</source>
        <translation>&amp;Toda la carta</translation>
    </message>
    <message>
        <source>&amp;True Scale</source>
        <translation>&amp;Escala real</translation>
    </message>
    <message>
        <source>Show the chart as large as it would be printed</source>
        <translation>Mostrar la carta al tamaño de impresión</translation>
    </message>
    <message>
        <source>&amp;3D View</source>
        <translation>Vista &amp;3D</translation>
    </message>
    <message>
        <source>&amp;Link Views</source>
        <translation>&amp;Vincular vistas</translation>
    </message>
    <message>
        <source>The 3D camera follows the chart, and the reverse</source>
        <translation>La cámara 3D sigue a la carta, y al revés</translation>
    </message>
    <message>
        <source>Look from &amp;Above</source>
        <translation>Mirar desde a&amp;rriba</translation>
    </message>
    <message>
        <source>Look from the &amp;South</source>
        <translation>Mirar desde el &amp;sur</translation>
    </message>
    <message>
        <source>&amp;Panels</source>
        <translation>&amp;Paneles</translation>
    </message>
    <message>
        <source>&amp;Reset Layout</source>
        <translation>&amp;Restablecer la disposición</translation>
    </message>
    <message>
        <source>&amp;Full Screen</source>
        <translation>Pantalla &amp;completa</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>A&amp;yuda</translation>
    </message>
    <message>
        <source>&amp;About Leadline</source>
        <translation>&amp;Acerca de Leadline</translation>
    </message>
    <message>
        <source>Leadline %1

Turns hydrographic surveys into the bathymetry of nautical charts.

Free software under the GNU General Public License, version 3 or later.</source>
        <translation>Leadline %1

Convierte levantamientos hidrográficos en la batimetría de las cartas náuticas.

Software libre bajo la Licencia Pública General de GNU, versión 3 o posterior.

Esta traducción es automática.</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>Deshacer</translation>
    </message>
    <message>
        <source>Redo</source>
        <translation>Rehacer</translation>
    </message>
    <message>
        <source>Panel: %1</source>
        <translation>Panel: %1</translation>
    </message>
    <message>
        <source>&amp;Next Panel</source>
        <translation>Panel &amp;siguiente</translation>
    </message>
    <message>
        <source>&amp;Previous Panel</source>
        <translation>Panel &amp;anterior</translation>
    </message>
    <message>
        <source>&amp;Go to the Chart</source>
        <translation>Ir a la &amp;carta</translation>
    </message>
    <message>
        <source>&amp;Import…</source>
        <translation>I&amp;mportar…</translation>
    </message>
    <message>
        <source>Open a survey, choosing its columns, CRS, sign and unit</source>
        <translation>Abrir un levantamiento eligiendo sus columnas, SRC, signo y unidad</translation>
    </message>
    <message>
        <source>Update</source>
        <translation>Actualizar</translation>
    </message>
    <message>
        <source>&amp;Update a Chart…</source>
        <translation>Actuali&amp;zar una carta…</translation>
    </message>
    <message>
        <source>Bring an existing chart and a new survey together</source>
        <translation>Reunir una carta existente y un nuevo levantamiento</translation>
    </message>
    <message>
        <source>Open Update De&amp;mo</source>
        <translation>Abrir la demo de actualizació&amp;n</translation>
    </message>
    <message>
        <source>&amp;Convert a Chart…</source>
        <translation>Conver&amp;tir una carta…</translation>
    </message>
    <message>
        <source>Write an existing chart in another format, as it is</source>
        <translation>Escribir una carta existente en otro formato, tal como está</translation>
    </message>
    <message>
        <source>Export S&amp;heet…</source>
        <translation>Exportar &amp;hoja…</translation>
    </message>
    <message>
        <source>A paper chart, as PDF, GeoTIFF, SVG or PNG</source>
        <translation>Una carta de papel, en PDF, GeoTIFF, SVG o PNG</translation>
    </message>
    <message>
        <source>Undo %1</source>
        <translation>Deshacer %1</translation>
    </message>
    <message>
        <source>Redo %1</source>
        <translation>Rehacer %1</translation>
    </message>
    <message>
        <source>Accept the &amp;Selected Findings</source>
        <translation>Aceptar las &amp;incidencias seleccionadas</translation>
    </message>
    <message>
        <source>Write the &amp;QA Report…</source>
        <translation>Escribir el in&amp;forme de calidad…</translation>
    </message>
    <message>
        <source>Check &amp;Again</source>
        <translation>Comprobar o&amp;tra vez</translation>
    </message>
    <message>
        <source>Series o&amp;f Cells…</source>
        <translation>Serie de ce&amp;ldas…</translation>
    </message>
    <message>
        <source>Chart a whole coast as an exchange set, on a grid of degrees</source>
        <translation>Cartografiar toda una costa como conjunto de intercambio, en una cuadrícula de grados</translation>
    </message>
    <message>
        <source>Chec&amp;k an Exchange Set…</source>
        <translation>Com&amp;probar un conjunto de intercambio…</translation>
    </message>
    <message>
        <source>Checksums, borders and scales of a folder of cells</source>
        <translation>Sumas de control, bordes y escalas de una carpeta de celdas</translation>
    </message>
</context>
<context>
    <name>leadline::Manual</name>
    <message>
        <source>Leadline Manual</source>
        <translation>Manual de Leadline</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>Buscar</translation>
    </message>
    <message>
        <source>Enter goes to the next match on the page</source>
        <translation>Intro va a la siguiente coincidencia de la página</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>Atrás</translation>
    </message>
    <message>
        <source>Forward</source>
        <translation>Adelante</translation>
    </message>
    <message>
        <source>The manual is in English.</source>
        <translation>El manual está en inglés.</translation>
    </message>
    <message>
        <source>Contents</source>
        <translation>Índice</translation>
    </message>
</context>
<context>
    <name>leadline::ManualPage</name>
    <message>
        <source>Page</source>
        <translation>Página</translation>
    </message>
</context>
<context>
    <name>leadline::MethodComparison</name>
    <message>
        <source>Compare Sounding Methods</source>
        <translation>Comparar métodos de selección de sondas</translation>
    </message>
    <message>
        <source>Centre of the view</source>
        <translation>Centro de la vista</translation>
    </message>
    <message>
        <source>Soundings</source>
        <translation>Sondas</translation>
    </message>
    <message>
        <source>Triangle violations</source>
        <translation>Fallos (triángulos)</translation>
    </message>
    <message>
        <source>Overlapping figures</source>
        <translation>Cifras superpuestas</translation>
    </message>
    <message>
        <source>Displaced</source>
        <translation>Desplazadas</translation>
    </message>
    <message>
        <source>Roughness, m</source>
        <translation>Rugosidad, m</translation>
    </message>
    <message>
        <source>Hidden shoals</source>
        <translation>Bajos ocultos</translation>
    </message>
    <message>
        <source>Edge violations</source>
        <translation>Fallos (aristas)</translation>
    </message>
    <message>
        <source>The last two rows take the contours in.</source>
        <translation>Las dos últimas filas tienen en cuenta los veriles.</translation>
    </message>
    <message>
        <source>Use the Selected Method</source>
        <translation>Usar el método seleccionado</translation>
    </message>
    <message>
        <source>Sounding method</source>
        <translation>Método de selección de sondas</translation>
    </message>
    <message>
        <source>The survey&apos;s own roughness is %1 m.</source>
        <translation>La rugosidad del propio levantamiento es de %1 m.</translation>
    </message>
</context>
<context>
    <name>leadline::PreferencesDialog</name>
    <message>
        <source>Preferences</source>
        <translation>Preferencias</translation>
    </message>
    <message>
        <source>That of the system</source>
        <translation>El del sistema</translation>
    </message>
    <message>
        <source>%1 (machine-translated)</source>
        <translation>%1 (traducción automática)</translation>
    </message>
    <message>
        <source>Dark with the dusk and night palettes</source>
        <translation>Oscuro con las paletas de crepúsculo y noche</translation>
    </message>
    <message>
        <source>Light</source>
        <translation>Claro</translation>
    </message>
    <message>
        <source>Dark</source>
        <translation>Oscuro</translation>
    </message>
    <message>
        <source>&amp;Theme</source>
        <translation>&amp;Tema</translation>
    </message>
    <message>
        <source>&amp;Language</source>
        <translation>&amp;Idioma</translation>
    </message>
    <message>
        <source>The language changes when Leadline next starts.</source>
        <translation>El idioma cambia la próxima vez que se inicie Leadline.</translation>
    </message>
</context>
<context>
    <name>leadline::ProfilePanel</name>
    <message>
        <source>Distance, m</source>
        <translation>Distancia, m</translation>
    </message>
    <message>
        <source>Depth, m</source>
        <translation>Profundidad, m</translation>
    </message>
    <message>
        <source>Measured</source>
        <translation>Medido</translation>
    </message>
    <message>
        <source>Edited seabed</source>
        <translation>Fondo editado</translation>
    </message>
    <message>
        <source>Charted</source>
        <translation>En la carta</translation>
    </message>
    <message>
        <source>Depth along the line</source>
        <translation>Profundidad a lo largo de la línea</translation>
    </message>
</context>
<context>
    <name>leadline::ReviewPanel</name>
    <message>
        <source>Why the finding is acceptable</source>
        <translation>Por qué es aceptable la incidencia</translation>
    </message>
    <message>
        <source>Previous finding</source>
        <translation>Incidencia anterior</translation>
    </message>
    <message>
        <source>Next finding</source>
        <translation>Incidencia siguiente</translation>
    </message>
    <message>
        <source>End</source>
        <translation>Fin</translation>
    </message>
    <message>
        <source>Forget which tiles were seen</source>
        <translation>Olvidar qué cuadros se han visto</translation>
    </message>
    <message>
        <source>Previous tile</source>
        <translation>Cuadro anterior</translation>
    </message>
    <message>
        <source>Next tile</source>
        <translation>Cuadro siguiente</translation>
    </message>
    <message>
        <source>What to show left of the divider</source>
        <translation>Qué mostrar a la izquierda del divisor</translation>
    </message>
    <message>
        <source>No swipe</source>
        <translation>Sin cortinilla</translation>
    </message>
    <message>
        <source>Swipe: as measured</source>
        <translation>Cortinilla: como se midió</translation>
    </message>
    <message>
        <source>Swipe: before the next edits</source>
        <translation>Cortinilla: antes de editar</translation>
    </message>
    <message>
        <source>Swipe: the other chart</source>
        <translation>Cortinilla: la otra carta</translation>
    </message>
    <message>
        <source>Position of the divider</source>
        <translation>Posición del divisor</translation>
    </message>
    <message>
        <source>Report…</source>
        <translation>Informe…</translation>
    </message>
    <message>
        <source>Write the QA Report</source>
        <translation>Escribir el informe de calidad</translation>
    </message>
    <message>
        <source>Report as PDF (*.pdf)</source>
        <translation>Informe como PDF (*.pdf)</translation>
    </message>
    <message>
        <source>Findings…</source>
        <translation>Incidencias…</translation>
    </message>
    <message>
        <source>Export the Findings</source>
        <translation>Exportar las incidencias</translation>
    </message>
    <message>
        <source>Findings as GeoPackage (*.gpkg)</source>
        <translation>Incidencias como GeoPackage (*.gpkg)</translation>
    </message>
    <message>
        <source>Findings as CSV (*.csv)</source>
        <translation>Incidencias como CSV (*.csv)</translation>
    </message>
    <message>
        <source>Findings as JSON (*.json)</source>
        <translation>Incidencias como JSON (*.json)</translation>
    </message>
    <message>
        <source>Wrote %1</source>
        <translation>Se escribió %1</translation>
    </message>
    <message>
        <source>Findings: %L1 (accepted: %L2)</source>
        <translation>Incidencias: %L1 (aceptadas: %L2)</translation>
    </message>
    <message>
        <source>Finding %L1 of %L2 (accepted: %L3)</source>
        <translation>Incidencia %L1 de %L2 (aceptadas: %L3)</translation>
    </message>
    <message>
        <source>The chart has changed here since this was accepted.</source>
        <translation>La carta ha cambiado aquí desde que se aceptó.</translation>
    </message>
    <message>
        <source>Accepted or not, it blocks an export.</source>
        <translation>Aceptada o no, impide exportar.</translation>
    </message>
    <message>
        <source>Withdraw</source>
        <translation>Retirar</translation>
    </message>
    <message>
        <source>Accept</source>
        <translation>Aceptar</translation>
    </message>
    <message>
        <source>Accept %L1 findings</source>
        <translation>Aceptar %L1 incidencias</translation>
    </message>
    <message>
        <source>Withdraw %L1 acceptances</source>
        <translation>Retirar %L1 aceptaciones</translation>
    </message>
</context>
<context>
    <name>leadline::SceneView</name>
    <message>
        <source>3D seabed</source>
        <translation>Fondo en 3D</translation>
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
        <translation>Los trabajos de Slurm ejecutan leadline-cli, que no está instalado.</translation>
    </message>
    <message>
        <source>Cells done: %1 of %2.</source>
        <translation>Celdas hechas: %1 de %2.</translation>
    </message>
    <message>
        <source>There are hard findings.</source>
        <translation>Hay incidencias graves.</translation>
    </message>
    <message>
        <source>The exchange set is complete, and its borders match.</source>
        <translation>El conjunto de intercambio está completo y sus bordes coinciden.</translation>
    </message>
    <message>
        <source>Series of Cells</source>
        <translation>Serie de celdas</translation>
    </message>
    <message>
        <source>Cells</source>
        <translation>Celdas</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Cancelar</translation>
    </message>
    <message>
        <source>Cancelled. The cells that are done are kept.</source>
        <translation>Cancelado. Las celdas hechas se conservan.</translation>
    </message>
    <message>
        <source>Plan</source>
        <translation>Planificar</translation>
    </message>
    <message>
        <source>Run</source>
        <translation>Ejecutar</translation>
    </message>
    <message>
        <source>Edit Cell</source>
        <translation>Editar celda</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Cerrar</translation>
    </message>
</context>
<context>
    <name>leadline::SeriesForm</name>
    <message>
        <source>&quot;%1&quot; is not a number.</source>
        <translation>«%1» no es un número.</translation>
    </message>
    <message>
        <source>Choose Folder…</source>
        <translation>Elegir carpeta…</translation>
    </message>
    <message>
        <source>Folder</source>
        <translation>Carpeta</translation>
    </message>
    <message>
        <source>Use the Open Project</source>
        <translation>Usar el proyecto abierto</translation>
    </message>
    <message>
        <source>Choose Files…</source>
        <translation>Elegir archivos…</translation>
    </message>
    <message>
        <source>Survey</source>
        <translation>Levantamiento</translation>
    </message>
    <message>
        <source>Scales</source>
        <translation>Escalas</translation>
    </message>
    <message>
        <source>NOAA&apos;s for each scale</source>
        <translation>El de la NOAA para cada escala</translation>
    </message>
    <message>
        <source>This computer</source>
        <translation>Este equipo</translation>
    </message>
    <message>
        <source>Cell size, degrees</source>
        <translation>Tamaño de celda, grados</translation>
    </message>
    <message>
        <source>Run on</source>
        <translation>Ejecutar en</translation>
    </message>
    <message>
        <source>None yet. Choose an empty folder, or that of a series.</source>
        <translation>Ninguna. Elija una carpeta vacía, o la de una serie.</translation>
    </message>
    <message>
        <source>Folder of the Series</source>
        <translation>Carpeta de la serie</translation>
    </message>
    <message>
        <source>Survey of the Series</source>
        <translation>Levantamiento de la serie</translation>
    </message>
    <message>
        <source>Surveys and charts (%1)</source>
        <translation>Levantamientos y cartas (%1)</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>Todos los archivos (*)</translation>
    </message>
    <message>
        <source>None yet.</source>
        <translation>Ninguno.</translation>
    </message>
    <message>
        <source>%1 files</source>
        <translation>%1 archivos</translation>
    </message>
</context>
<context>
    <name>leadline::SetCheckDialog</name>
    <message>
        <source>Check an Exchange Set</source>
        <translation>Comprobar un conjunto de intercambio</translation>
    </message>
    <message>
        <source>Findings</source>
        <translation>Incidencias</translation>
    </message>
    <message>
        <source>Severity</source>
        <translation>Gravedad</translation>
    </message>
    <message>
        <source>Files</source>
        <translation>Archivos</translation>
    </message>
    <message>
        <source>Finding</source>
        <translation>Incidencia</translation>
    </message>
    <message>
        <source>Place</source>
        <translation>Lugar</translation>
    </message>
    <message>
        <source>Cancelled.</source>
        <translation>Cancelado.</translation>
    </message>
    <message>
        <source>Write the Catalogue</source>
        <translation>Escribir el catálogo</translation>
    </message>
    <message>
        <source>Save Findings…</source>
        <translation>Guardar incidencias…</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Cerrar</translation>
    </message>
    <message>
        <source>Hard findings: %1</source>
        <translation>Incidencias graves: %1</translation>
    </message>
    <message>
        <source>No hard findings</source>
        <translation>Ninguna incidencia grave</translation>
    </message>
    <message>
        <source>Open %1</source>
        <translation>Abrir %1</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Cancelar</translation>
    </message>
    <message>
        <source>Check Again</source>
        <translation>Comprobar de nuevo</translation>
    </message>
    <message>
        <source>Replace the catalogue? The new one vouches for the files as they are now, also for any that were damaged.</source>
        <translation>¿Sustituir el catálogo? El nuevo avala los archivos tal como están ahora, también los que se hayan dañado.</translation>
    </message>
    <message>
        <source>Save Findings</source>
        <translation>Guardar incidencias</translation>
    </message>
    <message>
        <source>Findings as CSV (*.csv)</source>
        <translation>Incidencias como CSV (*.csv)</translation>
    </message>
    <message>
        <source>Findings as JSON (*.json)</source>
        <translation>Incidencias como JSON (*.json)</translation>
    </message>
</context>
<context>
    <name>leadline::SheetDialog</name>
    <message>
        <source>If you export it all the same, the file will say so.</source>
        <translation>Si la exporta de todos modos, el archivo lo indicará.</translation>
    </message>
    <message>
        <source>Export Anyway</source>
        <translation>Exportar de todos modos</translation>
    </message>
    <message>
        <source>Use the Contours of This Unit</source>
        <translation>Usar los veriles de esta unidad</translation>
    </message>
    <message>
        <source>Export Sheet</source>
        <translation>Exportar hoja</translation>
    </message>
    <message>
        <source>As large as the chart</source>
        <translation>Tan grande como la carta</translation>
    </message>
    <message>
        <source>Style</source>
        <translation>Estilo</translation>
    </message>
    <message>
        <source>Paper chart</source>
        <translation>Carta de papel</translation>
    </message>
    <message>
        <source>As on screen</source>
        <translation>Como en pantalla</translation>
    </message>
    <message>
        <source>Paper size</source>
        <translation>Tamaño del papel</translation>
    </message>
    <message>
        <source>Orientation</source>
        <translation>Orientación</translation>
    </message>
    <message>
        <source>Fewest pages</source>
        <translation>Menos páginas</translation>
    </message>
    <message>
        <source>Portrait</source>
        <translation>Vertical</translation>
    </message>
    <message>
        <source>Landscape</source>
        <translation>Horizontal</translation>
    </message>
    <message>
        <source>Depths in</source>
        <translation>Profundidades en</translation>
    </message>
    <message>
        <source>Metres</source>
        <translation>Metros</translation>
    </message>
    <message>
        <source>Feet</source>
        <translation>Pies</translation>
    </message>
    <message>
        <source>Fathoms</source>
        <translation>Brazas</translation>
    </message>
    <message>
        <source>Changes the chart&apos;s levels to round numbers of feet or fathoms. Undo takes it back.</source>
        <translation>Cambia los niveles de la carta a números redondos de pies o brazas. Deshacer lo revierte.</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>Vista previa</translation>
    </message>
    <message>
        <source>Whole page</source>
        <translation>Página entera</translation>
    </message>
    <message>
        <source>Close up</source>
        <translation>De cerca</translation>
    </message>
    <message>
        <source>Page</source>
        <translation>Página</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>Exportar…</translation>
    </message>
    <message>
        <source>Levels</source>
        <translation>Niveles</translation>
    </message>
    <message>
        <source>%1 by %2 mm; pages: %3</source>
        <translation>%1 por %2 mm; páginas: %3</translation>
    </message>
    <message>
        <source>Georeferenced PDF (*.pdf)</source>
        <translation>PDF georreferenciado (*.pdf)</translation>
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
        <translation>Atajos</translation>
    </message>
    <message>
        <source>Command</source>
        <translation>Orden</translation>
    </message>
    <message>
        <source>Shortcut</source>
        <translation>Atajo</translation>
    </message>
    <message>
        <source>Conflicts with</source>
        <translation>En conflicto con</translation>
    </message>
    <message>
        <source>Short&amp;cut</source>
        <translation>Ata&amp;jo</translation>
    </message>
    <message>
        <source>&amp;None</source>
        <translation>&amp;Ninguno</translation>
    </message>
    <message>
        <source>&amp;Reset</source>
        <translation>&amp;Restablecer</translation>
    </message>
    <message>
        <source>Reset &amp;All</source>
        <translation>Restablecer t&amp;odo</translation>
    </message>
    <message>
        <source>One key cannot serve both &quot;%1&quot; and &quot;%2&quot;. Change one of them.</source>
        <translation>Una misma tecla no puede servir para «%1» y «%2». Cambie una de ellas.</translation>
    </message>
</context>
<context>
    <name>leadline::SimplifyPanel</name>
    <message>
        <source>Method</source>
        <translation>Método</translation>
    </message>
    <message>
        <source>Refinement adds the worst point until the fit is good enough. Thinning starts from all points, and is slower.</source>
        <translation>El refinamiento añade el peor punto hasta que el ajuste basta. El diezmado parte de todos los puntos y es más lento.</translation>
    </message>
    <message>
        <source>Stop at</source>
        <translation>Parar en</translation>
    </message>
    <message>
        <source>Points</source>
        <translation>Puntos</translation>
    </message>
    <message>
        <source>Error</source>
        <translation>Error</translation>
    </message>
    <message>
        <source>Seeding</source>
        <translation>Siembra</translation>
    </message>
    <message>
        <source>Points for refinement to start from</source>
        <translation>Puntos de partida del refinamiento</translation>
    </message>
    <message>
        <source>Least coherence</source>
        <translation>Coherencia mínima</translation>
    </message>
    <message>
        <source>Leave out soundings of less coherence. Each shoal that this removes becomes a finding.</source>
        <translation>Omitir las sondas de menor coherencia. Cada bajo así eliminado genera una incidencia.</translation>
    </message>
    <message>
        <source>Safe</source>
        <translation>Segura</translation>
    </message>
    <message>
        <source>Be nowhere deeper than a sounding. Otherwise the result is not for navigation.</source>
        <translation>No ser en ningún lugar más profunda que una sonda. Si no, el resultado no es apto para la navegación.</translation>
    </message>
    <message>
        <source>Weighted</source>
        <translation>Ponderada</translation>
    </message>
    <message>
        <source>Trust soundings by their coherence or uncertainty, if the survey has either</source>
        <translation>Confiar en las sondas según su coherencia o incertidumbre, si el levantamiento las tiene</translation>
    </message>
    <message>
        <source>Median filter</source>
        <translation>Filtro de mediana</translation>
    </message>
    <message>
        <source>Flatten needles. Each shoal that this removes becomes a finding.</source>
        <translation>Aplanar las agujas. Cada bajo así eliminado genera una incidencia.</translation>
    </message>
    <message>
        <source>Error, m</source>
        <translation>Error, m</translation>
    </message>
    <message>
        <source>Longest edge, m</source>
        <translation>Arista más larga, m</translation>
    </message>
    <message>
        <source>Smallest angle, °</source>
        <translation>Ángulo menor, °</translation>
    </message>
    <message>
        <source>Simplify</source>
        <translation>Simplificar</translation>
    </message>
    <message>
        <source>Error against the number of points</source>
        <translation>Error frente al número de puntos</translation>
    </message>
    <message>
        <source>Smallest angle against longest edge</source>
        <translation>Ángulo menor frente a la arista más larga</translation>
    </message>
    <message>
        <source>Plots</source>
        <translation>Gráficos</translation>
    </message>
    <message>
        <source>Errors</source>
        <translation>Errores</translation>
    </message>
    <message>
        <source>Triangles</source>
        <translation>Triángulos</translation>
    </message>
    <message>
        <source>TIN</source>
        <translation>TIN</translation>
    </message>
    <message>
        <source>Difference</source>
        <translation>Diferencia</translation>
    </message>
    <message>
        <source>Refinement</source>
        <translation>Refinamiento</translation>
    </message>
    <message>
        <source>Thinning AT1</source>
        <translation>Diezmado AT1</translation>
    </message>
    <message>
        <source>Thinning AT3</source>
        <translation>Diezmado AT3</translation>
    </message>
    <message>
        <source>RMSE</source>
        <translation>RMSE</translation>
    </message>
    <message>
        <source>Weighted RMSE</source>
        <translation>RMSE ponderado</translation>
    </message>
    <message>
        <source>Maximum error</source>
        <translation>Error máximo</translation>
    </message>
    <message>
        <source>No seeds</source>
        <translation>Sin semillas</translation>
    </message>
    <message>
        <source>Random seeds</source>
        <translation>Semillas al azar</translation>
    </message>
    <message>
        <source>Variation seeds</source>
        <translation>Semillas por variación</translation>
    </message>
    <message>
        <source> m</source>
        <translation> m</translation>
    </message>
    <message>
        <source>Coherence ≥ </source>
        <translation>Coherencia ≥ </translation>
    </message>
    <message>
        <source>Any coherence</source>
        <translation>Toda coherencia</translation>
    </message>
    <message>
        <source>%L1 points; RMSE %2 m, at most %3 m.</source>
        <translation>%L1 puntos; RMSE %2 m, como mucho %3 m.</translation>
    </message>
    <message>
        <source>As simplified, not for navigation: see Findings.</source>
        <translation>Así simplificada, no apta para la navegación: vea Incidencias.</translation>
    </message>
    <message>
        <source>Maximum</source>
        <translation>Máximo</translation>
    </message>
</context>
<context>
    <name>leadline::SmoothingPanel</name>
    <message>
        <source>Passes</source>
        <translation>Pasadas</translation>
    </message>
    <message>
        <source>Drag to preview, forwards or back. Smooth applies it; Esc leaves the chart as it was.</source>
        <translation>Arrastre para previsualizar, en ambos sentidos. Suavizar lo aplica; Esc deja la carta como estaba.</translation>
    </message>
    <message>
        <source> m</source>
        <translation> m</translation>
    </message>
    <message>
        <source>no limit</source>
        <translation>sin límite</translation>
    </message>
    <message>
        <source>Smoothing lifts no part of the seabed further than this above what was measured. It holds for the brush and lasso too.</source>
        <translation>El suavizado no eleva ninguna parte del fondo más que esto sobre lo medido. Vale también para el pincel y el lazo.</translation>
    </message>
    <message>
        <source>Smooth</source>
        <translation>Suavizar</translation>
    </message>
    <message>
        <source>Densify</source>
        <translation>Densificar</translation>
    </message>
    <message>
        <source>Split the surface&apos;s larger triangles, for finer contours and finer edits</source>
        <translation>Dividir los triángulos grandes de la superficie, para veriles y ediciones más finos</translation>
    </message>
    <message>
        <source>Lift at most</source>
        <translation>Elevar como máximo</translation>
    </message>
    <message>
        <source>RMS change, m</source>
        <translation>Cambio RMS, m</translation>
    </message>
    <message>
        <source>Given away, %</source>
        <translation>Agua cedida, %</translation>
    </message>
    <message>
        <source>Change and water given away against passes</source>
        <translation>Cambio y agua cedida frente a las pasadas</translation>
    </message>
</context>
<context>
    <name>leadline::SoundingsPanel</name>
    <message>
        <source>Compare…</source>
        <translation>Comparar…</translation>
    </message>
    <message>
        <source>Show all methods side by side, with their validation counts</source>
        <translation>Mostrar todos los métodos juntos, con sus recuentos de validación</translation>
    </message>
    <message>
        <source>Sounding method</source>
        <translation>Método de selección de sondas</translation>
    </message>
    <message>
        <source>Colour by role</source>
        <translation>Colorear por función</translation>
    </message>
    <message>
        <source>Select soundings</source>
        <translation>Seleccionar sondas</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Método</translation>
    </message>
    <message>
        <source>21 to 31 m</source>
        <translation>21 a 31 m</translation>
    </message>
    <message>
        <source>Rounding</source>
        <translation>Redondeo</translation>
    </message>
    <message>
        <source>Cut to decimetres</source>
        <translation>Truncar a decímetros</translation>
    </message>
    <message>
        <source>Cut to half metres</source>
        <translation>Truncar a medios metros</translation>
    </message>
    <message>
        <source>Dredged areas</source>
        <translation>Zonas dragadas</translation>
    </message>
    <message>
        <source>Load…</source>
        <translation>Cargar…</translation>
    </message>
    <message>
        <source>Polygons in which the chart and ladder methods select no soundings</source>
        <translation>Polígonos en los que los métodos Carta y Escalera no seleccionan sondas</translation>
    </message>
    <message>
        <source>Load Dredged Areas</source>
        <translation>Cargar zonas dragadas</translation>
    </message>
    <message>
        <source>Vector files (*.gpkg *.shp *.geojson *.json *.000)</source>
        <translation>Archivos vectoriales (*.gpkg *.shp *.geojson *.json *.000)</translation>
    </message>
    <message>
        <source>Load dredged areas</source>
        <translation>Cargar zonas dragadas</translation>
    </message>
    <message>
        <source>Clear</source>
        <translation>Borrar</translation>
    </message>
    <message>
        <source>Clear dredged areas</source>
        <translation>Borrar las zonas dragadas</translation>
    </message>
</context>
<context>
    <name>leadline::StartPage</name>
    <message>
        <source>%1 and %2 more</source>
        <translation>%1 y %2 más</translation>
    </message>
    <message>
        <source>From survey to chart, with never more water than was measured.</source>
        <translation>Del levantamiento a la carta, nunca con más agua de la medida.</translation>
    </message>
    <message>
        <source>Open…</source>
        <translation>Abrir…</translation>
    </message>
    <message>
        <source>A survey (XYZ, CSV, GeoTIFF, BAG, S-102) or a project. You can also drop files here.</source>
        <translation>Un levantamiento (XYZ, CSV, GeoTIFF, BAG, S-102) o un proyecto. También puede soltar archivos aquí.</translation>
    </message>
    <message>
        <source>Demo</source>
        <translation>Demo</translation>
    </message>
    <message>
        <source>A synthetic harbour approach to try things on.</source>
        <translation>Un acceso a puerto sintético para hacer pruebas.</translation>
    </message>
    <message>
        <source>Recent</source>
        <translation>Recientes</translation>
    </message>
    <message>
        <source>Recover</source>
        <translation>Recuperar</translation>
    </message>
    <message>
        <source>Discard</source>
        <translation>Descartar</translation>
    </message>
    <message>
        <source>Unsaved work on %1, from %2</source>
        <translation>Trabajo sin guardar en %1, del %2</translation>
    </message>
    <message>
        <source>Tutorial</source>
        <translation>Tutorial</translation>
    </message>
    <message>
        <source>Your first chart, in ten minutes.</source>
        <translation>Su primera carta, en diez minutos.</translation>
    </message>
    <message>
        <source>Update Demo</source>
        <translation>Demo de actualización</translation>
    </message>
    <message>
        <source>A synthetic chart, and a new survey to bring it up to date.</source>
        <translation>Una carta sintética y un nuevo levantamiento para ponerla al día.</translation>
    </message>
</context>
<context>
    <name>leadline::StatusBar</name>
    <message>
        <source>Progress</source>
        <translation>Progreso</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Cancelar</translation>
    </message>
    <message>
        <source>View 1:%L1</source>
        <translation>Vista 1:%L1</translation>
    </message>
    <message>
        <source>datum unknown</source>
        <translation>datum desconocido</translation>
    </message>
    <message>
        <source>Unverified</source>
        <translation>Sin verificar</translation>
    </message>
    <message>
        <source>Checking…</source>
        <translation>Comprobando…</translation>
    </message>
    <message>
        <source>Not checked</source>
        <translation>Sin comprobar</translation>
    </message>
    <message>
        <source>Unsafe soundings: %L1</source>
        <translation>Sondas inseguras: %L1</translation>
    </message>
    <message>
        <source>Hard findings: %L1</source>
        <translation>Incidencias graves: %L1</translation>
    </message>
    <message>
        <source>Safe (preview)</source>
        <translation>Segura (vista previa)</translation>
    </message>
    <message>
        <source>Safe</source>
        <translation>Segura</translation>
    </message>
    <message>
        <source>No survey to check against</source>
        <translation>Sin levantamiento para comprobar</translation>
    </message>
    <message>
        <source>As safe as its source chart</source>
        <translation>Tan segura como su carta de origen</translation>
    </message>
    <message>
        <source>Depth %L1 m, measured %L2 m</source>
        <translation>Profundidad %L1 m, medida %L2 m</translation>
    </message>
    <message>
        <source>Now shown and checked: %1</source>
        <translation>Ahora se muestra y se comprueba: %1</translation>
    </message>
    <message>
        <source>None of the survey is on it</source>
        <translation>Nada del levantamiento está en ella</translation>
    </message>
    <message>
        <source>Safe only where updated</source>
        <translation>Segura solo donde se actualizó</translation>
    </message>
</context>
<context>
    <name>leadline::SurveyGlance</name>
    <message>
        <source>Depth, m</source>
        <translation>Profundidad, m</translation>
    </message>
    <message>
        <source>% of soundings</source>
        <translation>% de sondas</translation>
    </message>
    <message>
        <source>Histogram of depths</source>
        <translation>Histograma de profundidades</translation>
    </message>
    <message>
        <source>Thumbnail of the survey</source>
        <translation>Miniatura del levantamiento</translation>
    </message>
</context>
<context>
    <name>leadline::SwipeDivider</name>
    <message>
        <source>Divider between before and after</source>
        <translation>Divisor entre antes y después</translation>
    </message>
</context>
<context>
    <name>leadline::TileTour</name>
    <message>
        <source>Tile by tile</source>
        <translation>Cuadro por cuadro</translation>
    </message>
    <message>
        <source>Tile %1 of %2 (seen: %3; findings here: %4)</source>
        <translation>Cuadro %1 de %2 (vistos: %3; incidencias aquí: %4)</translation>
    </message>
</context>
<context>
    <name>leadline::Tool</name>
    <message>
        <source>Guard</source>
        <translation>Salvaguarda</translation>
    </message>
    <message>
        <source>Stop the line at the soundings that hold it</source>
        <translation>Detener la línea en las sondas que la retienen</translation>
    </message>
    <message>
        <source>Drag a contour</source>
        <translation>Arrastrar un veril</translation>
    </message>
    <message>
        <source>Drag a contour; the seabed follows. Esc gives up the drag.</source>
        <translation>Arrastre un veril; el fondo lo sigue. Esc lo abandona.</translation>
    </message>
    <message>
        <source>Reach</source>
        <translation>Alcance</translation>
    </message>
    <message>
        <source> mm</source>
        <translation> mm</translation>
    </message>
    <message>
        <source>Redraw a contour</source>
        <translation>Redibujar un veril</translation>
    </message>
    <message>
        <source>Start on a contour, draw its new course, and end on it again.</source>
        <translation>Empiece en un veril, dibuje su nuevo trazado y termine de nuevo en él.</translation>
    </message>
    <message>
        <source>Look and select</source>
        <translation>Mirar y seleccionar</translation>
    </message>
    <message>
        <source>Profile</source>
        <translation>Perfil</translation>
    </message>
    <message>
        <source>Drag a line to plot the measured against the charted depth. Shift+drag adds a leg.</source>
        <translation>Trace una línea para comparar la profundidad medida con la de la carta. Mayús+arrastrar añade un tramo.</translation>
    </message>
    <message>
        <source>Radius</source>
        <translation>Radio</translation>
    </message>
    <message>
        <source>Passes</source>
        <translation>Pasadas</translation>
    </message>
    <message>
        <source>Restore brush</source>
        <translation>Pincel de restauración</translation>
    </message>
    <message>
        <source>Paint to return to the measured seabed.</source>
        <translation>Pinte para volver al fondo medido.</translation>
    </message>
    <message>
        <source>Protect a zone</source>
        <translation>Proteger una zona</translation>
    </message>
    <message>
        <source>Draw round a zone that later smoothing, reshaping and generalising must leave alone. Click a zone to remove it.</source>
        <translation>Rodee una zona que el suavizado, el remodelado y la generalización deban respetar. Clic en una zona para quitarla.</translation>
    </message>
    <message>
        <source>Smoothing brush</source>
        <translation>Pincel de suavizado</translation>
    </message>
    <message>
        <source>Paint over the seabed to smooth it.</source>
        <translation>Pinte sobre el fondo para suavizarlo.</translation>
    </message>
    <message>
        <source>Smoothing lasso</source>
        <translation>Lazo de suavizado</translation>
    </message>
    <message>
        <source>Draw round the seabed to smooth.</source>
        <translation>Rodee el fondo que quiera suavizar.</translation>
    </message>
    <message>
        <source>Reshape</source>
        <translation>Remodelar</translation>
    </message>
    <message>
        <source>Click the peaks to join; drag a point to move it, Del to delete it. Shift+drag redraws the region. Enter applies.</source>
        <translation>Clic en los picos que unir; arrastre un punto para moverlo, Supr lo borra. Mayús+arrastrar redibuja la región. Intro aplica.</translation>
    </message>
    <message>
        <source>Ridge</source>
        <translation>Cresta</translation>
    </message>
    <message>
        <source>Apply</source>
        <translation>Aplicar</translation>
    </message>
    <message>
        <source>Reshape as previewed (Enter)</source>
        <translation>Remodelar como en la vista previa (Intro)</translation>
    </message>
    <message>
        <source>Suggest</source>
        <translation>Sugerir</translation>
    </message>
    <message>
        <source>Find groups of peaks worth merging at this scale</source>
        <translation>Buscar grupos de picos que convenga unir a esta escala</translation>
    </message>
    <message>
        <source>Skip</source>
        <translation>Omitir</translation>
    </message>
    <message>
        <source>Go on to the next suggestion (Space)</source>
        <translation>Pasar a la siguiente sugerencia (Espacio)</translation>
    </message>
    <message>
        <source>No more suggestions.</source>
        <translation>No hay más sugerencias.</translation>
    </message>
    <message>
        <source>No peaks are worth merging at this scale.</source>
        <translation>No hay picos que unir a esta escala.</translation>
    </message>
    <message>
        <source>%1 of %2: least depth %3 m</source>
        <translation>%1 de %2: sonda mínima %3 m</translation>
    </message>
    <message>
        <source>Edit soundings</source>
        <translation>Editar sondas</translation>
    </message>
    <message>
        <source>Click to pin a figure, or the least depth nearby. Drag a figure to swap it. Shift+click or Del removes one.</source>
        <translation>Clic para fijar una cifra, o la sonda mínima cercana. Arrastre una cifra para cambiarla. Mayús+clic o Supr quita una.</translation>
    </message>
    <message>
        <source>Dangers</source>
        <translation>Peligros</translation>
    </message>
    <message>
        <source>Click a shoal to chart its least depth as a danger. Shift+click or Del disproves one, with a note.</source>
        <translation>Haga clic en un bajo para señalar su profundidad mínima como peligro. Mayús+clic o Supr descarta uno, con una nota.</translation>
    </message>
    <message>
        <source>Kind of danger</source>
        <translation>Tipo de peligro</translation>
    </message>
    <message>
        <source>A sounding of the existing chart</source>
        <translation>Una sonda de la carta existente</translation>
    </message>
    <message>
        <source>A drying area of the existing chart</source>
        <translation>Un área que descubre de la carta existente</translation>
    </message>
    <message>
        <source>Drag to move the view; scroll to zoom. Click a feature to select it and see its attributes, Ctrl+click for more.</source>
        <translation>Arrastre para mover la vista; rueda para ampliar. Haga clic en un objeto para seleccionarlo y ver sus atributos, Ctrl+clic para más.</translation>
    </message>
    <message>
        <source>Measure</source>
        <translation>Medir</translation>
    </message>
    <message>
        <source>Drag from one place to another for the distance and bearing.</source>
        <translation>Arrastre de un lugar a otro para obtener la distancia y la demora.</translation>
    </message>
    <message>
        <source>%1 m, %2 NM, %3° true</source>
        <translation>%1 m, %2 M, %3° verdadero</translation>
    </message>
    <message>
        <source>%1 m, %2 NM, %3° on the grid</source>
        <translation>%1 m, %2 M, %3° de cuadrícula</translation>
    </message>
    <message>
        <source>Area of replacement</source>
        <translation>Área de sustitución</translation>
    </message>
    <message>
        <source>Draw a loop around the part of the chart that the survey is to replace. Shift adds to it, and Ctrl takes from it.</source>
        <translation>Rodee la parte de la carta que debe sustituir el levantamiento. Mayús añade y Ctrl quita.</translation>
    </message>
    <message>
        <source>Redraw the area of replacement</source>
        <translation>Redibujar el área de sustitución</translation>
    </message>
</context>
<context>
    <name>leadline::ToolBox</name>
    <message>
        <source>Tools</source>
        <translation>Herramientas</translation>
    </message>
</context>
<context>
    <name>leadline::UpdatePanel</name>
    <message>
        <source>Changes</source>
        <translation>Cambios</translation>
    </message>
    <message>
        <source>Update the chart with the survey</source>
        <translation>Actualizar la carta con el levantamiento</translation>
    </message>
    <message>
        <source>Switch it off to check the existing chart against the survey</source>
        <translation>Desactívelo para comprobar la carta existente con el levantamiento</translation>
    </message>
    <message>
        <source>Update the chart</source>
        <translation>Actualizar la carta</translation>
    </message>
    <message>
        <source>Stop updating</source>
        <translation>Dejar de actualizar</translation>
    </message>
    <message>
        <source>Disprove…</source>
        <translation>Descartar…</translation>
    </message>
    <message>
        <source>Whole Survey</source>
        <translation>Todo lo levantado</translation>
    </message>
    <message>
        <source>Replace all that was surveyed</source>
        <translation>Sustituir todo lo levantado</translation>
    </message>
    <message>
        <source>Give up the area of replacement that was drawn</source>
        <translation>Abandonar el área de sustitución dibujada</translation>
    </message>
    <message>
        <source>Swipe</source>
        <translation>Cortinilla</translation>
    </message>
    <message>
        <source>Show the existing chart left of a divider</source>
        <translation>Mostrar la carta existente a la izquierda de un divisor</translation>
    </message>
    <message>
        <source>Difference map</source>
        <translation>Mapa de diferencias</translation>
    </message>
    <message>
        <source>Red where the survey is shoaler than the existing chart suggests, blue where it is deeper</source>
        <translation>Rojo donde el levantamiento es menos profundo de lo que sugiere la carta existente, azul donde es más profundo</translation>
    </message>
    <message>
        <source>%1, such as 2024-05-31</source>
        <translation>%1, por ejemplo 2024-05-31</translation>
    </message>
    <message>
        <source>Start of the survey</source>
        <translation>Inicio del levantamiento</translation>
    </message>
    <message>
        <source>from</source>
        <translation>desde</translation>
    </message>
    <message>
        <source>End of the survey</source>
        <translation>Fin del levantamiento</translation>
    </message>
    <message>
        <source>to</source>
        <translation>hasta</translation>
    </message>
    <message>
        <source>Surveyed</source>
        <translation>Levantado</translation>
    </message>
    <message>
        <source>Issued</source>
        <translation>Publicado</translation>
    </message>
    <message>
        <source>Date of issue</source>
        <translation>Fecha de publicación</translation>
    </message>
    <message>
        <source>today</source>
        <translation>hoy</translation>
    </message>
    <message>
        <source>Export the New Edition</source>
        <translation>Exportar la nueva edición</translation>
    </message>
    <message>
        <source>Chart as an S-57 cell (*.000)</source>
        <translation>Carta como celda S-57 (*.000)</translation>
    </message>
    <message>
        <source>Chart as GeoPackage (*.gpkg)</source>
        <translation>Carta como GeoPackage (*.gpkg)</translation>
    </message>
    <message>
        <source>Export an Update File</source>
        <translation>Exportar un archivo de actualización</translation>
    </message>
    <message>
        <source>S-57 update (*.%1)</source>
        <translation>Actualización S-57 (*.%1)</translation>
    </message>
    <message>
        <source>Export the Changes</source>
        <translation>Exportar los cambios</translation>
    </message>
    <message>
        <source>Changes as CSV (*.csv)</source>
        <translation>Cambios como CSV (*.csv)</translation>
    </message>
    <message>
        <source>Changes as JSON (*.json)</source>
        <translation>Cambios como JSON (*.json)</translation>
    </message>
    <message>
        <source>Edition…</source>
        <translation>Edición…</translation>
    </message>
    <message>
        <source>Update File…</source>
        <translation>Actualización…</translation>
    </message>
    <message>
        <source>Tick candidate dangers in the list to issue those alone, as an update of the old edition</source>
        <translation>Marque posibles peligros en la lista para publicar solo esos, como actualización de la edición anterior</translation>
    </message>
    <message>
        <source>List…</source>
        <translation>Lista…</translation>
    </message>
    <message>
        <source>An update needs an existing chart and a survey.</source>
        <translation>Una actualización necesita una carta existente y un levantamiento.</translation>
    </message>
    <message>
        <source>Wrote %1</source>
        <translation>Se escribió %1</translation>
    </message>
    <message>
        <source>The new edition is being made…</source>
        <translation>Se está haciendo la nueva edición…</translation>
    </message>
    <message>
        <source>Only the ticked dangers are charted (%1). All else is as in the old edition.</source>
        <translation>Solo figuran los peligros marcados (%1). Todo lo demás está como en la edición anterior.</translation>
    </message>
    <message>
        <source>%1, edition %2: %3 km² replaced.</source>
        <translation>%1, edición %2: %3 km² sustituidos.</translation>
    </message>
    <message>
        <source>%1 (%L2; the first %3 are listed)</source>
        <translation>%1 (%L2; se listan los %3 primeros)</translation>
    </message>
    <message>
        <source>%1 (%L2)</source>
        <translation>%1 (%L2)</translation>
    </message>
    <message>
        <source>Choose dangers for an update file</source>
        <translation>Elegir peligros para un archivo de actualización</translation>
    </message>
</context>
<context>
    <name>leadline::ViewState</name>
    <message>
        <source>As measured</source>
        <translation>Tal como se midió</translation>
    </message>
    <message>
        <source>Before</source>
        <translation>Antes</translation>
    </message>
    <message>
        <source>Now</source>
        <translation>Ahora</translation>
    </message>
    <message>
        <source>Leadline&apos;s surface</source>
        <translation>Superficie de Leadline</translation>
    </message>
</context>
</TS>
